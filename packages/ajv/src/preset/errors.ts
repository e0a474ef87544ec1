import { addToGroup, own, unpolluted } from "@json-assay/common";
import type { Issue, Result, ResultError } from "@json-assay/core";
import {
  copy,
  ERROR_WORDING,
  holdsNamedSchemas,
  STANDARD_CATALOG,
} from "@json-assay/core/internal";

/** An error in the shape of Ajv's. */
export interface AjvError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: Record<string, unknown>;
  message: string;
  /** Under `propertyNames`: the name that failed. */
  propertyName?: string;
}

const COMPARISONS = { minimum: ">=", maximum: "<=", exclusiveMinimum: ">", exclusiveMaximum: "<" };

/** A pointer without its last token, and that token. */
function splitLast(pointer: string): [parent: string, name: string] {
  const slash = pointer.lastIndexOf("/");
  const token = pointer.slice(slash + 1);
  const name = token.includes("~") ? token.replaceAll("~1", "/").replaceAll("~0", "~") : token;
  return [pointer.slice(0, Math.max(slash, 0)), name];
}

/** Whether a path of evaluation goes through the keyword `propertyNames`, rather than a property so called. */
function isAboutName(keywordLocation: string): boolean {
  const tokens = keywordLocation.includes("/propertyNames") ? keywordLocation.split("/") : [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index] === "propertyNames") return true;
    if (holdsNamedSchemas(tokens[index] as string)) index++;
  }
  return false;
}

/** Ajv's parameters for one of our own errors. Lists are copied, since ours are frozen. */
function standardParams(error: ResultError, keyword: string): Record<string, unknown> {
  switch (error.code) {
    case "type": {
      const { expected } = error.params;
      return { type: expected.length > 1 ? [...expected] : expected.at(0) };
    }
    case "enum":
      return { allowedValues: copy(error.params.allowed) };
    case "const":
      return { allowedValue: copy(error.params.expected) };
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return { comparison: COMPARISONS[error.code], limit: error.params.limit };
    case "multipleOf":
      return { multipleOf: error.params.divisor };
    case "minLength":
    case "maxLength":
    case "minItems":
    case "maxItems":
    case "minProperties":
    case "maxProperties":
      return { limit: error.params.limit };
    case "pattern":
      return { pattern: error.params.pattern };
    case "format":
      return { format: error.params.format };
    case "uniqueItems":
      return { i: error.params.indices[1], j: error.params.indices[0] };
    case "minContains": {
      const maxContains = own(error.params, "maxContains");
      return { minContains: error.params.limit, ...(maxContains !== undefined && { maxContains }) };
    }
    case "maxContains":
      return {
        minContains: own(error.params, "minContains") ?? 1,
        maxContains: error.params.limit,
      };
    case "required":
      return { missingProperty: error.params.property };
    case "dependentRequired": {
      const { property, requiredBy, dependents } = error.params;
      return {
        property: requiredBy,
        missingProperty: property,
        depsCount: dependents.length,
        deps: dependents.join(", "),
      };
    }
    case "oneOf":
      return { passingSchemas: error.params.matches.slice(0, 2) };
    case "anyOf":
      return keyword === "oneOf" ? { passingSchemas: null } : {};
    case "not":
    case "false":
      return {};
    default:
      return copy({ ...error.params });
  }
}

const ajvError = (
  instancePath: string,
  schemaPath: string,
  keyword: string,
  params: AjvError["params"],
  message: string,
): AjvError => ({ instancePath, schemaPath, keyword, params, message });

/** Ajv reports a member that is forbidden at its container, unless a `false` was written for it alone. */
function forbiddenError(error: ResultError, schemaPath: string): AjvError {
  const { instanceLocation, keywordLocation, keyword, error: message } = error;
  const [parent, name] = splitLast(instanceLocation);
  const isOwnKeyword = keywordLocation.endsWith(`/${keyword}`) && error.code !== "false";
  if (isOwnKeyword && keyword.endsWith("Properties")) {
    return ajvError(parent, schemaPath, keyword, { [keyword.replace(/ies$/, "y")]: name }, message);
  }
  if (isOwnKeyword && keyword !== "propertyNames" && (keyword !== "items" || name !== "0")) {
    return ajvError(parent, schemaPath, keyword, { limit: Number(name) }, message);
  }
  return ajvError(instanceLocation, `${schemaPath}/false schema`, "false schema", {}, message);
}

const STANDARD_NAMES = /* @__PURE__ */ new Set(
  ["draft3", "draft2019-09", "draft2020-12"].flatMap((name) => [
    ...(STANDARD_CATALOG.get(name)?.keywords.keys() ?? []),
  ]),
);

/** A user's keyword may give its error a standard code, and parameters of its own. */
const isUsers = ({ keyword, code }: ResultError): boolean =>
  code !== "false" && !STANDARD_NAMES.has(keyword);

function convert(error: ResultError, schemaPath: string): AjvError | undefined {
  const { instanceLocation, keyword, code, error: message } = error;
  if (isUsers(error)) {
    const name = Object.hasOwn(ERROR_WORDING, code) && code !== "custom" ? code : keyword || code;
    return ajvError(instanceLocation, schemaPath, name, copy({ ...error.params }), message);
  }
  const sibling = (name: string): string => `${splitLast(schemaPath)[0]}/${name}`;
  switch (code) {
    case "subschema":
      return keyword === "then" || keyword === "else"
        ? ajvError(instanceLocation, sibling("if"), "if", { failingKeyword: keyword }, message)
        : undefined;
    case "properties":
    case "items":
    case "propertyNames":
      return undefined;
    case "additionalProperties":
    case "additionalItems":
    case "false":
      return forbiddenError(error, schemaPath);
    case "minContains":
    case "maxContains":
      return ajvError(
        instanceLocation,
        sibling("contains"),
        "contains",
        standardParams(error, keyword),
        message,
      );
    default: {
      const name = Object.hasOwn(COMPARISONS, code) ? code : keyword || code;
      return ajvError(instanceLocation, schemaPath, name, standardParams(error, keyword), message);
    }
  }
}

/** Gives each error's place in the schema: a fragment within the root's document, and a URI elsewhere. */
function schemaPathsIn(result: Result): (error: ResultError) => string {
  let root: string | undefined;
  return (error) => {
    const { keywordLocation, absoluteKeywordLocation: uri } = unpolluted(error);
    if (/^[\w~/]*$/.test(keywordLocation)) return `#${keywordLocation}`;
    if (uri === undefined || !/\/\$(?:ref|dynamicRef|recursiveRef)(?:\/|$)/.test(keywordLocation)) {
      return `#${keywordLocation.replace(/[^\w~/]+/g, encodeText)}`;
    }
    if (uri.startsWith("#")) return uri;
    root ??= own(result.format("detailed"), "absoluteKeywordLocation")?.replace(/#.*/s, "#") ?? "#";
    return uri.startsWith(root) ? uri.slice(root.length - 1) : uri;
  };
}

const encodeText = (text: string): string =>
  encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd"));

function fromErrors(result: Result): AjvError[] {
  const schemaPathOf = schemaPathsIn(result);
  const list: AjvError[] = [];
  let badNames = new Set<string>();
  for (const error of result.errors) {
    const schemaPath = schemaPathOf(error);
    const converted = convert(error, schemaPath);
    if (error.code === "propertyNames") {
      for (const propertyName of badNames) {
        list.push(
          ajvError(
            error.instanceLocation,
            schemaPath,
            "propertyNames",
            { propertyName },
            error.error,
          ),
        );
      }
      badNames = new Set();
    } else if (converted && isAboutName(error.keywordLocation)) {
      const [instancePath, propertyName] = splitLast(error.instanceLocation);
      badNames.add(propertyName);
      list.push({ ...converted, instancePath, propertyName });
    } else if (converted) {
      // Ajv says once that a tuple has too many items, but for each item that there may be none.
      const last = list.at(-1);
      if (error.code !== "additionalItems" || !last) list.push(converted);
      else if (last.schemaPath === `${schemaPath}/false schema`)
        list.push({ ...last, instancePath: error.instanceLocation });
      else if (last.schemaPath !== schemaPath || last.instancePath !== converted.instancePath)
        list.push(converted);
    }
  }
  return list;
}

/** An issue about a missing property points at it, where its error points at the object. */
const isMissing = ({ code }: Issue): boolean => code === "required" || code === "dependentRequired";

const hasParamsOf = (issue: Issue, error: ResultError): boolean =>
  Object.entries(error.params).every(([name, value]) => Reflect.get(issue.params, name) === value);

/** The error that an issue was made from. For one that merges several, the closest that there is. */
function originOf(
  issue: Issue,
  locations: readonly string[],
  errorsAt: ErrorsAt,
): ResultError | undefined {
  let closest: ResultError | undefined;
  for (const location of locations) {
    const errors = errorsAt(location);
    // Iterating over a frozen array is several times slower.
    for (let index = 0; index < errors.length; index++) {
      const error = errors[index] as ResultError;
      if (error.instanceLocation !== location) continue;
      const isAlike = error.code === issue.code;
      if (isAlike && hasParamsOf(issue, error)) return error;
      if (!closest || (isAlike && closest.code !== issue.code)) closest = error;
    }
  }
  return closest;
}

/** Gives errors among which are all those at a location. */
type ErrorsAt = (location: string) => readonly ResultError[];

/** Up to this many errors, looking through them all is quicker than sorting them by location. */
const MAX_SEARCHED = 16;

function errorsByLocation({ errors }: Result): ErrorsAt {
  if (errors.length <= MAX_SEARCHED) return () => errors;
  const groups = new Map<string, ResultError[]>();
  for (const error of errors) addToGroup(groups, error.instanceLocation, error);
  return (location) => groups.get(location) ?? [];
}

/** An error for each of some issues of a Result. */
export function fromIssues(result: Result, issues = result.issues): AjvError[] {
  const schemaPathOf = schemaPathsIn(result);
  const errorsAt = errorsByLocation(result);
  const toError = (issue: Issue): AjvError => {
    const { pointer, code, params, message } = issue;
    const [parent, propertyName] = splitLast(pointer);
    const origin = originOf(issue, isMissing(issue) ? [parent] : [pointer, parent], errorsAt);
    const schemaPath = origin ? schemaPathOf(origin) : "#";
    if (code === "propertyNames")
      return ajvError(parent, schemaPath, code, { propertyName }, message);
    const instanceLocation = isMissing(issue) ? parent : pointer;
    const keyword = origin?.code === code ? origin.keyword : code;
    const keywordLocation = origin?.keywordLocation ?? "";
    const error = { instanceLocation, keywordLocation, keyword, code, params, error: message };
    return (
      convert(error as ResultError, schemaPath) ??
      ajvError(pointer, schemaPath, keyword, {}, message)
    );
  };
  return issues.length === 1 ? [toError(issues[0] as Issue)] : issues.map(toError);
}

/**
 * A Result's errors as Ajv would list them with `allErrors`, in our wording. With `from: "issues"`
 * there is one for each issue instead. A valid Result gives none.
 */
export const toAjvErrors = (
  result: Result,
  options: { readonly from?: "errors" | "issues" } = {},
): AjvError[] => (options.from === "issues" ? fromIssues(result) : fromErrors(result));
