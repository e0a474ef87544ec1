export interface ConversionOptions {
  readonly withDefaults: boolean;
  readonly coerceTypes: boolean | "loose";
  readonly removeAdditional: boolean | "all";
  readonly sharesData: boolean;
  readonly maxDepth: number;
}

export const converts = (options: ConversionOptions): boolean =>
  Boolean(options.withDefaults || options.coerceTypes || options.removeAdditional);
