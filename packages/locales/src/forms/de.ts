import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** German, for the people who fill in a form. */
export const deForm: Locale = /* @__PURE__ */ formLocale({
  language: "de",
  enter: (title) => (title ? `Füllen Sie das Feld „${title}“ aus` : "Füllen Sie dieses Feld aus"),
  select: (title) =>
    title ? `Treffen Sie bei „${title}“ eine Auswahl` : "Wählen Sie eine Option aus",
  tick: (title) =>
    title
      ? `Bestätigen Sie „${title}“, um fortzufahren`
      : "Setzen Sie hier ein Häkchen, um fortzufahren",
  clear: (title) => (title ? `Lassen Sie „${title}“ leer` : "Lassen Sie dieses Feld leer"),
  check: (title) => (title ? `Prüfen Sie Ihre Angabe bei „${title}“` : "Prüfen Sie diese Angabe"),
  reshape: (title) =>
    title ? `Geben Sie „${title}“ im richtigen Format ein` : "Verwenden Sie das richtige Format",
  like: (sentence, example) => `${sentence}, zum Beispiel ${example}`,
  formats: {
    email: "Geben Sie eine gültige E-Mail-Adresse ein",
    uri: "Geben Sie eine gültige Webadresse ein",
    date: "Geben Sie ein gültiges Datum ein",
    time: "Geben Sie eine gültige Uhrzeit ein",
  },
  number: "Geben Sie eine Zahl ein",
  wholeNumber: "Geben Sie eine ganze Zahl ein",
  limits: {
    minimum: ["Geben Sie mindestens # ein"],
    maximum: ["Geben Sie höchstens # ein"],
    exclusiveMinimum: ["Geben Sie mehr als # ein"],
    exclusiveMaximum: ["Geben Sie weniger als # ein"],
    multipleOf: ["Geben Sie ein Vielfaches von # ein"],
    minLength: ["Verwenden Sie mindestens # Zeichen"],
    maxLength: ["Verwenden Sie höchstens # Zeichen"],
    minItems: ["Geben Sie mindestens # Eintrag an", "Geben Sie mindestens # Einträge an"],
    maxItems: ["Geben Sie höchstens # Eintrag an", "Geben Sie höchstens # Einträge an"],
  },
  choices: {
    minItems: ["Wählen Sie mindestens # Option aus", "Wählen Sie mindestens # Optionen aus"],
    maxItems: ["Wählen Sie höchstens # Option aus", "Wählen Sie höchstens # Optionen aus"],
  },
  repeated: "Entfernen Sie doppelte Einträge",
  atLeastOne: "Füllen Sie mindestens eines dieser Felder aus",
  onlyOne: "Füllen Sie nur eines dieser Felder aus",
  problem: "Es gibt ein Problem",
  failed: "Ihre Angaben konnten nicht geprüft werden",
});
