import type { ConvertingEngine } from "../convert/evidence.ts";
import type { LoggingEngine } from "../errors/log/error-log.ts";

/** What gives one schema's verdicts. Its members may change as the schema is used. */
export interface Judge {
  /** The verdict on an instance. Throws at a limit, and when a custom keyword or format does. */
  readonly verdict: (instance: unknown) => boolean;
  /** The same once code is generated. A call that has only ever reached this one can be inlined. */
  readonly generatedVerdict: ((instance: unknown) => boolean) | undefined;
  readonly engine: LoggingEngine & ConvertingEngine;
}
