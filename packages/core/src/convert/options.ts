/** Which objects and arrays of the input are copied: all, those that change, or none. */
export type CopyMode = "all" | "changed" | "none";

export interface ConversionOptions {
  readonly withDefaults: boolean;
  readonly coerceTypes: boolean | "loose";
  readonly removeAdditional: boolean | "all";
  readonly maxDepth: number;
}

export const converts = (options: ConversionOptions): boolean =>
  Boolean(options.withDefaults || options.coerceTypes || options.removeAdditional);
