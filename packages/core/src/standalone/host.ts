import { type Code, identifier, join, js, literal } from "../engines/compile/code.ts";
import type { CodeHost } from "../engines/compile/emitter.ts";
import { getType, isNumber, isObject, type Primitive } from "../json/types.ts";
import type { Format } from "../keywords/extensions.ts";
import type { RuleOf } from "../keywords/rule.ts";
import type { Pattern } from "../pattern/pattern.ts";

/** A JSON value as an expression. A computed key keeps `__proto__` an ordinary name. */
export function valueLiteral(value: unknown): Code {
  if (Array.isArray(value)) return js`[${join(value.map(valueLiteral), js`,`)}]`;
  if (isObject(value)) {
    const members = Object.entries(value).map(([name, member]) =>
      name === "__proto__"
        ? js`[${literal(name)}]:${valueLiteral(member)}`
        : js`${literal(name)}:${valueLiteral(member)}`,
    );
    return js`{${join(members, js`,`)}}`;
  }
  if (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    isNumber(value)
  ) {
    return literal(value as Primitive);
  }
  throw new TypeError(`a standalone module can hold only JSON, found ${getType(value)}`);
}

/** Collects the imports that generated code needs from `json-assay/runtime`. */
export class ImportingHost implements CodeHost {
  readonly imports = new Set<string>();
  /** Set when some verdict can only come from the evaluator. */
  needsEvaluator = false;
  readonly formatExports: ReadonlyMap<Format, string>;

  constructor(formatExports: ReadonlyMap<Format, string>) {
    this.formatExports = formatExports;
  }

  helper(name: string): Code {
    this.imports.add(name);
    return identifier(name as "an export of the runtime");
  }

  value = valueLiteral;

  pattern({ source, asLinear }: Pattern): Code {
    const linear = asLinear();
    return linear
      ? js`RegExp.prototype.test.bind(new RegExp(${literal(source)},${literal(linear.flags)}))`
      : js`${this.helper("safePattern")}(${literal(source)})`;
  }

  format({ format }: RuleOf<"format">): Code {
    if (!format) return this.evaluator();
    const name = this.formatExport(format);
    return typeof format === "function" ? name : js`${name}.validate`;
  }

  formatExport(format: Format): Code {
    const name = this.formatExports.get(format);
    return name ? this.helper(name) : this.evaluator();
  }

  generated(): undefined {
    return undefined;
  }

  evaluator(): Code {
    this.needsEvaluator = true;
    return js`undefined`;
  }
}
