import { brand } from "../json/brand.ts";
import { freezeDeeply } from "../json/copy.ts";
import { OWN_OPTIONS } from "../resources/copier.ts";
import { Position } from "../resources/position.ts";
import { AS_SCHEMA } from "../resources/schema-copier.ts";
import type { Result } from "../result/result.ts";
import type { Schema } from "../types/schema.ts";
import { embeddable } from "./bundle.ts";
import { findPart } from "./entry-point.ts";
import { evaluateText, type JsonText } from "./evaluate-data.ts";
import { createValidator, type LightValidator } from "./light-validator.ts";
import type { Options, Settings } from "./options.ts";
import { chosenOptions } from "./options.ts";
import type { PortableSchema } from "./portable.ts";
import { AS_PORTABLE, toPortable } from "./portable.ts";
import { createProgram, type Program } from "./program.ts";
import type { ConvertingProps } from "./standard-schema.ts";
import { translate } from "./translate.ts";

/** Through a conditional type, Validators that convert and Validators that do not can stand for one another. */
type EitherWay<Conversion> = Conversion extends { input: infer Input } ? { input: Input } : unknown;

/** Links the schema that a reference leads to from a program's own. */
function follow({ entry }: Program, reference: string | Position, settings: Settings): Program {
  const resolver = entry.resolver.fork();
  const outer = entry.position;
  const part =
    reference instanceof Position
      ? { position: reference, resolver, outer }
      : findPart(resolver, reference, outer);
  return createProgram(part, settings);
}

/**
 * A compiled schema. Its functions work detached, as in `rows.filter(order.check)`.
 * If it converts data, `Conversion` is `{ input }` with the type of what it takes.
 */
export class Validator<Data = unknown, Conversion = unknown> {
  /**
   * Whether the data is valid. The fastest way to ask. Under conversion it judges a copy.
   *
   * @example
   * if (user.check(body)) console.log(body.email);
   */
  declare readonly check: (data: unknown) => data is Data;
  /**
   * A Result, which says what is wrong. It never throws.
   *
   * @example
   * const result = user.evaluate(body);
   * if (!result.valid) console.error(result.explain());
   */
  declare readonly evaluate: (data: unknown) => Result<Data>;
  /** Parses JSON text or UTF-8 bytes, and evaluates that. Bad syntax gives an invalid Result. */
  readonly evaluateJson: (text: JsonText) => Result<Data>;
  /**
   * The data, converted if the options ask for that.
   *
   * @example
   * const { email } = user.assert(body);
   * @throws ValidationError for invalid data. It has the `result`.
   */
  declare readonly assert: (data: unknown) => Data;
  /** The same as `assert`. Libraries such as tRPC use what this gives, and drop what `assert` does. */
  declare readonly parse: (data: unknown) => Data;
  /** The data if it is valid, and otherwise `undefined`. */
  declare readonly filter: (data: unknown) => Data | undefined;
  /**
   * A Validator for the schema that a reference leads to, such as `"#/properties/foo"`.
   *
   * @example
   * user.resolve("#/properties/email").check("a@example.com"); // true
   * @throws SchemaError if the reference leads nowhere.
   */
  readonly resolve: <Part = unknown>(reference: string) => Validator<Part>;
  /** The Standard Schema interface. */
  declare readonly "~standard": ConvertingProps<Data, EitherWay<Conversion>>;

  readonly #position: Position;
  readonly #program: Program;
  readonly #settings: Settings;
  #root: Validator | undefined;

  /** @internal */
  constructor(program: Program, settings: Settings) {
    const light = createValidator(program, settings) as LightValidator<Data>;
    const inDraft = (isInput: boolean) => (options: { readonly target: string }) =>
      translate(program.entry, settings, options?.target, isInput);
    const jsonSchema = { input: inDraft(true), output: inDraft(false) };
    Object.assign(this, light, { "~standard": { ...light["~standard"], jsonSchema } });
    this.evaluateJson = (text) => evaluateText(text, settings, light.evaluate);
    this.resolve = <Part>(reference: string) => {
      const part = new Validator<Part>(follow(program, reference, settings), settings);
      if (part.#position.outermost === this.#position.outermost) part.#root = this.#root;
      return part;
    };
    const { position } = program.root;

    this.#position = position;
    this.#root = position.outermost === position ? this : undefined;
    this.#program = program;
    this.#settings = settings;
  }

  static {
    brand(Validator, "Validator");
  }

  /** @internal */
  [AS_SCHEMA](isRoot: boolean): unknown {
    return embeddable(this.#program.entry, this.#settings, isRoot);
  }

  /** @internal */
  [AS_PORTABLE](): PortableSchema {
    return toPortable(this.#program.entry);
  }

  /** @internal */
  get [OWN_OPTIONS](): Options {
    return chosenOptions(this.#settings);
  }

  /** @internal For adapters and for writing types. */
  get internals(): { program: Program; settings: Settings } {
    return { program: this.#program, settings: this.#settings };
  }

  /** A frozen copy of the schema. */
  get schema(): Schema {
    return freezeDeeply(this.#position.schema);
  }

  /** The schema's canonical URI, or `""` for an anonymous root. */
  get uri(): string {
    const { resource } = this.#position;
    return resource.root === this.#position ? resource.uri : this.#position.uri;
  }

  /** The name of the schema's dialect, such as `"draft7"`, or its URI if it has no name. */
  get dialect(): string {
    return this.#position.resource.table.name;
  }

  /** The Validator of the outermost schema that this one is a part of. */
  get root(): Validator {
    const settings = this.#settings;
    this.#root ??= new Validator(
      follow(this.#program, this.#position.outermost, settings),
      settings,
    );
    return this.#root;
  }
}
