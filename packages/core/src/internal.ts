// What the other packages may use beyond the public entry. None of it is published.

export { type EntryPoint, findEntry, indexSchema } from "./api/entry-point.ts";
export { createEvaluate } from "./api/evaluate-data.ts";
export { createExplain } from "./api/explain.ts";
export { toFormat } from "./api/extensions.ts";
export type { LightValidator } from "./api/light-validator.ts";
export type { Settings } from "./api/options.ts";
export { isValidator } from "./api/portable.ts";
export type { Runnable } from "./api/program.ts";
export { createProgram, type Program } from "./api/program.ts";
export { createSettings, overrideSettings } from "./api/settings.ts";
export { openEvaluator } from "./api/source.ts";
export { looselyAs } from "./convert/coerce.ts";
export { defaultOf, ownDefault } from "./convert/defaults.ts";
export { buildTable, type KeywordTable, withOwnFieldsOnly } from "./dialects/dialect.ts";
export { STANDARD_CATALOG } from "./dialects/extensible-catalog.ts";
export {
  holdsInstances,
  holdsNamedSchemas,
  isKeyedByProperty,
  isSchemaKeyword,
} from "./dialects/keyword-names.ts";
export { bundledMetaschema } from "./dialects/metaschemas.ts";
export { anyOf, type Code, EMPTY, isEmpty, join, js, literal } from "./engines/compile/code.ts";
export { helpers } from "./engines/compile/code-loader.ts";
export type { CodeHost, Subject } from "./engines/compile/emitter.ts";
export { Generator } from "./engines/compile/generator.ts";
export { typeTest } from "./engines/compile/types.ts";
export { Guards } from "./engines/guards/guards.ts";
export { hasSize } from "./engines/guards/repeat-guard.ts";
export { Interpreter } from "./engines/interpret/interpreter.ts";
export { VerdictRun } from "./engines/walk/verdict-run.ts";
export { createWalkingJudge } from "./engines/walk/walker.ts";
export { type Limit, typed, type Unit } from "./issues/description.ts";
export { createIssue, keysOf, wordPlainly } from "./issues/issue.ts";
export { checkLocale } from "./issues/locale.ts";
export { memberSchemas, verdictOn } from "./issues/schemas/admits.ts";
export type { Catalog, Phrase, Refusal } from "./issues/word/catalog.ts";
export { ENGLISH } from "./issues/word/english.ts";
export { localeOf } from "./issues/word/message.ts";
export { wordValue } from "./issues/word/phrases.ts";
export { brand } from "./json/brand.ts";
export { canonicalText } from "./json/canonical.ts";
export { copy } from "./json/copy.ts";
export { equal } from "./json/equal.ts";
export {
  DEFAULT_MAX_DEPTH,
  describeLimit,
  isAtLimit,
  LimitError,
  refuseDepth,
} from "./json/limits.ts";
export { editDistance, fold, nearest } from "./json/nearest.ts";
export { childOf, encodeFragment, pointerStep } from "./json/pointer.ts";
export { listWithOr, quote } from "./json/text.ts";
export {
  ANY,
  ARRAY,
  BOOLEAN,
  FOREIGN,
  FRACTION,
  INTEGER,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  TYPE_SETS,
  type TypeSet,
  typeNames,
  typeOf,
  typeSetOf,
  typesOfValues,
} from "./json/type-set.ts";
export {
  isContainer,
  isObject,
  isString,
  type JsonObject,
  type Numeric,
  type PathKey,
  type Primitive,
} from "./json/types.ts";
export { findDuplicate } from "./json/unique.ts";
export { annotation, errorMessage, isAnnotation } from "./keywords/annotations.ts";
export type { BuiltIn } from "./keywords/built-in.ts";
export { $ref } from "./keywords/core/references.ts";
export { UserFailure } from "./keywords/custom-failure.ts";
export { type Host, type KeywordOptions, toVerdict } from "./keywords/extensions.ts";
export { failureOf } from "./keywords/failure.ts";
export type { Comparison, Rule, RuleOf, SchemaNode } from "./keywords/rule.ts";
export { string } from "./keywords/shapes.ts";
export { multipleOf } from "./keywords/validation/numbers.ts";
export { isTypeName } from "./keywords/validation/type.ts";
export { didYouMean } from "./keywords/wording.ts";
export {
  type Alternative,
  componentsFor,
  readDiscriminator,
  unionKeywordOf,
} from "./link/alternatives.ts";
export { type Linked, link, linkOrThrow, patternsFor } from "./link/link.ts";
export { checkLoops } from "./link/loops.ts";
export { BoundKeyword, Node } from "./link/node.ts";
export { Scope } from "./link/scope.ts";
export { advice, basicAdvice } from "./parts/advice.ts";
export { ALL_PARTS } from "./parts/all.ts";
export { basicConversion, conversion } from "./parts/conversion.ts";
export type { Part } from "./parts/parts.ts";
export { plainIssues } from "./parts/plain-issues.ts";
export { compilePattern, type Pattern, toRegExp } from "./pattern/pattern.ts";
export { safePattern } from "./pattern/safe.ts";
export { optionalParts } from "./plan/coverage.ts";
export { dispatchOf } from "./plan/dispatch.ts";
export { guessTypes, typesOf } from "./plan/facts.ts";
export {
  certainParts,
  certainRules,
  declaredSchemas,
  possibleParts,
  rulesOfKind,
} from "./plan/in-place.ts";
export type { Registered } from "./resources/basic-registry.ts";
export { LEVELS_OF_FIELDS } from "./resources/descriptions.ts";
export { childrenUnder, referredBy } from "./resources/parts.ts";
export { hasReference, Position, type Resource } from "./resources/position.ts";
export { type Problem, problemAt, uriOf } from "./resources/problem.ts";
export { Registry } from "./resources/registry.ts";
export { Resolver } from "./resources/resolver.ts";
export { ResourceIndex } from "./resources/resource-index.ts";
export { Scanner } from "./resources/scan.ts";
export { complaintAbout } from "./resources/strict.ts";
export { decodeFragment, resolveUri, splitFragment } from "./resources/uri.ts";
export { type Contents, combineContents, prefixContents } from "./result/contents.ts";
export { type ByCode, ERROR_WORDING } from "./result/error-wording.ts";
export type { EvaluationRecord } from "./result/evaluation-record.ts";
export { badSyntax, withLocations } from "./result/locations.ts";
export { contentsIn, createResult } from "./result/result.ts";
export { itemsOf } from "./result/rope.ts";
export { basicKeywords, logicKeywords, nestingKeywords } from "./standalone/keyword-groups.ts";
export { type GeneratedCode, linkedValidator } from "./standalone/linked-validator.ts";
export { generateModule, type StandaloneModule } from "./standalone/module.ts";
export { smallValidator } from "./standalone/small-validator.ts";
export { type Stored, storedValidator } from "./standalone/stored.ts";
export {
  type CreateValidator,
  evaluatorOf,
  type ValidatorOptions,
} from "./standalone/validator-factory.ts";
export { TypesModule } from "./typescript/types-module.ts";
