import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { deForm, enForm } from "json-assay/locales";
import { createValidator } from "./sign-up.generated.js";

const resolverFor = (locale) => standardSchemaResolver(createValidator({ locale }));

export const LANGUAGES = {
  en: {
    name: "English",
    resolver: resolverFor(enForm),
    language: "Language",
    email: "Email address",
    password: "Password",
    wantsTexts: "Send me text messages",
    phone: "Phone number",
    submit: "Sign up",
    done: "Thank you for signing up.",
  },
  de: {
    name: "Deutsch",
    resolver: resolverFor(deForm),
    language: "Sprache",
    email: "E-Mail-Adresse",
    password: "Passwort",
    wantsTexts: "Ich möchte SMS erhalten",
    phone: "Telefonnummer",
    submit: "Registrieren",
    done: "Danke für Ihre Registrierung.",
  },
};
