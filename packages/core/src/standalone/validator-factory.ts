import { unpolluted } from "@json-assay/common";
import { checkIsObject } from "../api/check-options.ts";
import { checkMessages } from "../api/extensions.ts";
import { createValidator, type LightValidator } from "../api/light-validator.ts";
import type { Options, Settings } from "../api/options.ts";
import type { Runnable } from "../api/program.ts";
import { checkLocale } from "../issues/locale.ts";
import { quote } from "../json/text.ts";
import type { Result } from "../result/result.ts";

/** What the `createValidator` of a standalone module takes. */
export type ValidatorOptions = Pick<Options, "locale" | "messages">;

export type CreateValidator = (options?: ValidatorOptions) => LightValidator;

/** `load` is called once, when the first validator is made. */
export function validatorFactory(load: () => readonly [Runnable, Settings]): CreateValidator {
  let loaded: ReturnType<typeof load> | undefined;
  return (options = {}) => {
    checkIsObject(options);
    const { locale, messages, ...others } = unpolluted(options);
    const [other] = Object.keys(others);
    if (other !== undefined)
      throw new TypeError(`createValidator takes "locale" and "messages", found ${quote(other)}`);
    loaded ??= load();
    const [program, settings] = loaded;
    return createValidator(program, {
      ...settings,
      locale: locale === undefined ? undefined : checkLocale(locale),
      messages: messages ? { ...settings.messages, ...checkMessages(messages) } : settings.messages,
    });
  };
}

/** A module's `evaluate`. It reads what is stored on its first call. */
export function evaluatorOf(create: CreateValidator): (data: unknown) => Result {
  let validator: LightValidator | undefined;
  return (data) => {
    validator ??= create();
    return validator.evaluate(data);
  };
}
