import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** French, for the people who fill in a form. */
export const frForm: Locale = /* @__PURE__ */ formLocale({
  language: "fr",
  enter: (title) => (title ? `Remplissez le champ « ${title} »` : "Remplissez ce champ"),
  select: (title) => (title ? `Choisissez une option pour « ${title} »` : "Choisissez une option"),
  tick: (title) =>
    title ? `Cochez « ${title} » pour continuer` : "Cochez cette case pour continuer",
  clear: (title) => (title ? `Laissez « ${title} » vide` : "Laissez ce champ vide"),
  check: (title) => (title ? `Vérifiez le champ « ${title} »` : "Vérifiez ce champ"),
  reshape: (title) => (title ? `Saisissez « ${title} » au bon format` : "Utilisez le bon format"),
  like: (sentence, example) => `${sentence}, par exemple ${example}`,
  formats: {
    email: "Saisissez une adresse e-mail valide",
    uri: "Saisissez une adresse web valide",
    date: "Saisissez une date valide",
    time: "Saisissez une heure valide",
  },
  number: "Saisissez un nombre",
  wholeNumber: "Saisissez un nombre entier",
  limits: {
    minimum: ["Saisissez # ou plus"],
    maximum: ["Saisissez # ou moins"],
    exclusiveMinimum: ["Saisissez un nombre supérieur à #"],
    exclusiveMaximum: ["Saisissez un nombre inférieur à #"],
    multipleOf: ["Saisissez un multiple de #"],
    minLength: ["Utilisez au moins # caractère", "Utilisez au moins # caractères"],
    maxLength: ["Utilisez au plus # caractère", "Utilisez au plus # caractères"],
    minItems: ["Ajoutez-en au moins #"],
    maxItems: ["Ajoutez-en au plus #"],
  },
  choices: {
    minItems: ["Choisissez au moins # option", "Choisissez au moins # options"],
    maxItems: ["Choisissez au plus # option", "Choisissez au plus # options"],
  },
  repeated: "Supprimez les doublons",
  atLeastOne: "Remplissez au moins un de ces champs",
  onlyOne: "Ne remplissez qu’un seul de ces champs",
  problem: "Il y a un problème",
  failed: "Nous n’avons pas pu vérifier vos informations",
});
