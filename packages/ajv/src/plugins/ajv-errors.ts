// The keyword errorMessage, as ajv-errors defines it: errors are gathered into ones with the user's words.

import { own } from "@json-assay/common";
import { unjsonp } from "@json-assay/core";
import { ANY, childOf, isObject, isString, pointerStep } from "@json-assay/core/internal";
import type { ErrorObject } from "../types.ts";
import type { Step } from "../walk/compiled-schema.ts";
import type { KeywordUse } from "../walk/keyword-use.ts";
import type { Run } from "../walk/run.ts";
import type { ErrorMessageOptions } from "./ajv-errors-options.ts";

type Messages = Readonly<Record<string, string>>;

/** The parameter that names the property, for the keywords that can have a message for each. */
const PROPERTY_PARAMS: Messages = {
  required: "missingProperty",
  dependencies: "property",
  dependentRequired: "property",
};

/** What an absolute or a relative JSON pointer leads to. */
function lookUp(pointer: string, run: Run): unknown {
  const [, up, rest = ""] = /^(\d*)(.*)$/s.exec(pointer) ?? [];
  const depth = up ? run.depth - Number(up) : 0;
  if (rest === "#") return run.keys[depth];
  const start = depth === run.depth ? run.value : run.containers[depth + 1];
  return unjsonp(rest).slice(1).reduce(childOf, start);
}

const fillIn = (template: string, run: Run): string =>
  template.replace(/\$\{([^}]+)\}/g, (_, pointer) => String(JSON.stringify(lookUp(pointer, run))));

/** Beyond this many, only an unbroken run of errors about the current value is looked at. */
const MAX_SCANNED = 1000;

/** Gathers the errors about the current value, for one schema's messages. */
class Rewording {
  readonly #use: KeywordUse;
  readonly #run: Run;
  readonly #instancePath: string;
  readonly #schemaPath: string;
  readonly #start: number;

  constructor(use: KeywordUse, run: Run) {
    const { errors } = run;
    this.#use = use;
    this.#run = run;
    this.#instancePath = run.instancePath;
    this.#schemaPath = `${use.parentPath(run)}/`;
    let start = Math.max(run.outerErrors, errors.length - MAX_SCANNED);
    while (
      start > run.outerErrors &&
      isWithin(errors[start - 1] as ErrorObject, this.#instancePath)
    )
      start--;
    this.#start = start;
  }

  byKeyword(messages: Messages, separator: string | undefined): void {
    const groups = Object.entries(messages)
      .map(([keyword, text]) => ({
        text,
        errors: this.#take((error) => this.#isOf(keyword, error)),
      }))
      .filter(({ errors }) => errors.length > 0);
    if (separator === undefined) for (const { text, errors } of groups) this.#report(text, errors);
    else
      this.#report(
        groups.map(({ text }) => text).join(separator),
        groups.flatMap(({ errors }) => errors),
      );
  }

  byProperty(keyword: string, messages: Messages): void {
    const param = own(PROPERTY_PARAMS, keyword) ?? "";
    for (const [name, text] of Object.entries(messages))
      this.#report(
        text,
        this.#take((error) => this.#isOf(keyword, error) && error.params[param] === name),
      );
  }

  byMember(messages: Messages | readonly string[]): void {
    for (const [key, text] of Object.entries(messages)) {
      const path = this.#instancePath + pointerStep(key);
      this.#report(
        text,
        this.#take((error) => isWithin(error, path)),
        path,
      );
    }
  }

  rest(text: string): void {
    const isBelow = (error: ErrorObject): boolean =>
      isWithin(error, this.#instancePath) && error.schemaPath.startsWith(this.#schemaPath);
    this.#report(text, this.#take(isBelow));
  }

  dropReworded(): void {
    const { errors } = this.#run;
    for (const error of errors.splice(this.#start)) if (!isReworded(error)) errors.push(error);
  }

  #isOf(keyword: string, error: ErrorObject): boolean {
    const { instancePath, schemaPath } = error;
    return (
      error.keyword === keyword &&
      instancePath === this.#instancePath &&
      schemaPath.startsWith(this.#schemaPath) &&
      !schemaPath.includes("/", this.#schemaPath.length)
    );
  }

  #take(matches: (error: ErrorObject) => boolean): ErrorObject[] {
    return this.#run.errors
      .slice(this.#start)
      .filter((error) => error.keyword !== "errorMessage" && !isReworded(error) && matches(error))
      .map((error) => Object.assign(error, { emUsed: true }));
  }

  #report(text: string, errors: ErrorObject[], instancePath = this.#instancePath): void {
    if (errors.length === 0) return;
    const error = this.#use.error(this.#run, { errors }, fillIn(text, this.#run));
    this.#run.errors.push({ ...error, instancePath });
  }
}

const isReworded = (error: ErrorObject): boolean => Object.hasOwn(error, "emUsed");

const isWithin = ({ instancePath }: ErrorObject, path: string): boolean =>
  instancePath.startsWith(path) &&
  (instancePath.length === path.length || instancePath[path.length] === "/");

export function errorMessageStep(use: KeywordUse, options: ErrorMessageOptions): Step {
  const given = (isString(use.value) ? { _: use.value } : use.value) as Record<string, unknown>;
  const { properties, items, _: forRest, ...byKeyword } = given;
  const entries = Object.entries(byKeyword);
  const plain = Object.fromEntries(entries.filter(([, text]) => isString(text))) as Messages;
  const apply = (value: unknown, run: Run): true => {
    if (run.isQuiet || run.errors.length === run.outerErrors) return true;
    const rewording = new Rewording(use, run);
    rewording.byKeyword(plain, options.separator);
    for (const [keyword, messages] of entries)
      if (isObject(messages)) rewording.byProperty(keyword, messages as Messages);
    const forMembers = Array.isArray(value) ? items : typeof value === "object" && properties;
    if (forMembers) rewording.byMember(forMembers as Messages);
    if (forRest) rewording.rest(forRest as string);
    if (!options.keepErrors) rewording.dropReworded();
    return true;
  };
  return { on: ANY, apply };
}
