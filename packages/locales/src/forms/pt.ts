import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** Portuguese, for the people who fill in a form. */
export const ptForm: Locale = /* @__PURE__ */ formLocale({
  language: "pt",
  enter: (title) => (title ? `Preencha o campo “${title}”` : "Preencha este campo"),
  select: (title) => (title ? `Selecione uma opção em “${title}”` : "Selecione uma opção"),
  tick: (title) =>
    title ? `Marque “${title}” para continuar` : "Marque esta caixa para continuar",
  clear: (title) => (title ? `Deixe “${title}” em branco` : "Deixe este campo em branco"),
  check: (title) => (title ? `Verifique o campo “${title}”` : "Verifique este campo"),
  reshape: (title) => (title ? `Digite “${title}” no formato correto` : "Use o formato correto"),
  like: (sentence, example) => `${sentence}, por exemplo ${example}`,
  formats: {
    email: "Digite um e-mail válido",
    uri: "Digite um endereço web válido",
    date: "Digite uma data válida",
    time: "Digite um horário válido",
  },
  number: "Digite um número",
  wholeNumber: "Digite um número inteiro",
  limits: {
    minimum: ["Digite # ou mais"],
    maximum: ["Digite # ou menos"],
    exclusiveMinimum: ["Digite um número maior que #"],
    exclusiveMaximum: ["Digite um número menor que #"],
    multipleOf: ["Digite um múltiplo de #"],
    minLength: ["Use pelo menos # caractere", "Use pelo menos # caracteres"],
    maxLength: ["Use no máximo # caractere", "Use no máximo # caracteres"],
    minItems: ["Adicione pelo menos # item", "Adicione pelo menos # itens"],
    maxItems: ["Adicione no máximo # item", "Adicione no máximo # itens"],
  },
  choices: {
    minItems: ["Selecione pelo menos # opção", "Selecione pelo menos # opções"],
    maxItems: ["Selecione no máximo # opção", "Selecione no máximo # opções"],
  },
  repeated: "Remova os duplicados",
  atLeastOne: "Preencha pelo menos um destes campos",
  onlyOne: "Preencha apenas um destes campos",
  problem: "Há um problema",
  failed: "Não foi possível verificar seus dados",
});
