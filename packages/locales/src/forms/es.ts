import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** Spanish, for the people who fill in a form. */
export const esForm: Locale = /* @__PURE__ */ formLocale({
  language: "es",
  enter: (title) => (title ? `Completa el campo «${title}»` : "Completa este campo"),
  select: (title) => (title ? `Selecciona una opción en «${title}»` : "Selecciona una opción"),
  tick: (title) =>
    title ? `Marca «${title}» para continuar` : "Marca esta casilla para continuar",
  clear: (title) => (title ? `Deja «${title}» en blanco` : "Deja este campo en blanco"),
  check: (title) => (title ? `Revisa el campo «${title}»` : "Revisa este campo"),
  reshape: (title) =>
    title ? `Escribe «${title}» con el formato correcto` : "Usa el formato correcto",
  like: (sentence, example) => `${sentence}, por ejemplo ${example}`,
  formats: {
    email: "Escribe un correo electrónico válido",
    uri: "Escribe una dirección web válida",
    date: "Escribe una fecha válida",
    time: "Escribe una hora válida",
  },
  number: "Escribe un número",
  wholeNumber: "Escribe un número entero",
  limits: {
    minimum: ["Escribe # o más"],
    maximum: ["Escribe # o menos"],
    exclusiveMinimum: ["Escribe un número mayor que #"],
    exclusiveMaximum: ["Escribe un número menor que #"],
    multipleOf: ["Escribe un múltiplo de #"],
    minLength: ["Usa al menos # carácter", "Usa al menos # caracteres"],
    maxLength: ["Usa como máximo # carácter", "Usa como máximo # caracteres"],
    minItems: ["Añade al menos # elemento", "Añade al menos # elementos"],
    maxItems: ["Añade como máximo # elemento", "Añade como máximo # elementos"],
  },
  choices: {
    minItems: ["Selecciona al menos # opción", "Selecciona al menos # opciones"],
    maxItems: ["Selecciona como máximo # opción", "Selecciona como máximo # opciones"],
  },
  repeated: "Elimina los duplicados",
  atLeastOne: "Completa al menos uno de estos campos",
  onlyOne: "Completa solo uno de estos campos",
  problem: "Hay un problema",
  failed: "No hemos podido comprobar tus datos",
});
