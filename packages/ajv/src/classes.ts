import { AjvBase } from "./ajv-base.ts";
import type { OriginalInstance, OriginalOptions, OriginalStatics } from "./borrowed-types.ts";
import { draft7, draft2019, draft2020 } from "./drafts.ts";
import type { MissingRefError, ValidationError } from "./exceptions.ts";
import type { Options as OwnOptions } from "./options.ts";

/** Ajv's class for draft 7, on our engine. */
export type Ajv = AjvBase & OriginalInstance;
/** Ajv's class for draft 2019-09. */
export type Ajv2019 = Ajv;
/** Ajv's class for draft 2020-12. */
export type Ajv2020 = Ajv;

/** Ajv's options. */
export type Options = OriginalOptions<OwnOptions>;

/** Something that adds keywords or formats. */
export type Plugin<PluginOptions> = (ajv: Ajv, options?: PluginOptions) => Ajv;

type AjvClass = {
  new (options?: Options): Ajv;
  readonly prototype: Ajv;
  readonly ValidationError: typeof ValidationError;
  readonly MissingRefError: typeof MissingRefError;
} & OriginalStatics;

/** Ajv's class for draft 7, on our engine. */
export const Ajv = class Ajv extends AjvBase {
  constructor(options: OwnOptions = {}) {
    super(options, draft7());
  }
} as unknown as AjvClass;

/** Ajv's class for draft 2019-09. */
export const Ajv2019 = class Ajv2019 extends AjvBase {
  constructor(options: OwnOptions = {}) {
    super(options, draft2019());
  }
} as unknown as AjvClass;

/** Ajv's class for draft 2020-12. */
export const Ajv2020 = class Ajv2020 extends AjvBase {
  constructor(options: OwnOptions = {}) {
    super(options, draft2020());
  }
} as unknown as AjvClass;
