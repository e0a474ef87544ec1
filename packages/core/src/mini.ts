export {
  checker,
  compile,
  nativePatterns,
  SchemaError,
  safePatterns,
  ValidationError,
} from "./mini/base.ts";
export type { MiniValidator } from "./mini/compile.ts";
export type { MiniOptions } from "./mini/settings.ts";
export { advice } from "./parts/advice.ts";
export { conversion } from "./parts/conversion.ts";
export { generator } from "./parts/generator.ts";
export { metaschemas } from "./parts/metaschemas.ts";
export type { Part } from "./parts/parts.ts";
export type { Result } from "./result/result.ts";
