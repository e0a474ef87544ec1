import type { Host } from "@json-assay/core/internal";
import { type Direction, hostWith } from "@json-assay/http/internal";
import type { Evaluator, Options, Validator } from "@json-assay/main";
import { OWN_DIALECT } from "./description/documents.ts";
import type { Settings } from "./options.ts";

/** Compiles a description's schemas, for the messages that travel one way. */
export class Schemas {
  readonly settings: Settings;
  readonly isForRequests: boolean;
  readonly #evaluator: Evaluator;

  constructor(evaluator: Evaluator, settings: Settings, isForRequests: boolean) {
    this.settings = settings;
    this.isForRequests = isForRequests;
    this.#evaluator = evaluator;
  }

  forParameters(schema: object, fills = this.isForRequests): Validator {
    const { coerceTypes, withDefaults = true } = this.settings.forSchemas;
    return this.#compile(schema, {
      coerceTypes: coerceTypes || true,
      withDefaults: withDefaults && fills,
      removeAdditional: false,
      // The object that holds them is made anew for each message.
      copy: "none",
    });
  }

  /** `isText` is for content that has no types of its own. A response is never mended, since it is sent as it is. */
  forContent(schema: object, isText: boolean): Validator {
    const { forSchemas, readOnlyProperties } = this.settings;
    const { host } = this.#evaluator.internals.settings;
    const towards = (direction: Direction): Host => hostWith({ ...host, direction });
    return this.#compile(
      schema,
      this.isForRequests
        ? {
            host: towards(readOnlyProperties === "refuse" ? "strict request" : "request"),
            coerceTypes: forSchemas.coerceTypes || isText,
          }
        : {
            host: towards("response"),
            coerceTypes: isText,
            withDefaults: false,
            removeAdditional: false,
            copy: "changed",
          },
    );
  }

  #compile(schema: object, options: Options): Validator {
    return this.#evaluator.compile({ $schema: OWN_DIALECT, ...schema } as object, options);
  }
}
