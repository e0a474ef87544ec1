// Writes a schema's errors as code, for `smallValidator`. A fuzz test holds them to the keywords' own.

import type { Options } from "../api/options.ts";
import type { Program } from "../api/program.ts";
import { namesOf } from "../convert/member-rules.ts";
import { patternTest } from "../engines/compile/assertions.ts";
import { anyOf, type Code, EMPTY, join, js, literal, not } from "../engines/compile/code.ts";
import type { Subject } from "../engines/compile/emitter.ts";
import { Generator } from "../engines/compile/generator.ts";
import { typeTest } from "../engines/compile/types.ts";
import { failureFrom } from "../errors/log/fixed-errors.ts";
import { parsePointer } from "../json/pointer.ts";
import { ANY, ARRAY, NUMBER, OBJECT, STRING } from "../json/type-set.ts";
import { isString } from "../json/types.ts";
import { forbiddenTogether } from "../keywords/applicator/logic.ts";
import type { ErrorCode } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import type { BoundKeyword, Node } from "../link/node.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { certainParts, possibleParts, schemasFor } from "../plan/in-place.ts";
import { RuleSet } from "../plan/rule-set.ts";
import { type ImportingHost, valueLiteral } from "./host.ts";

const MAX_SCHEMAS = 200;
const SUBJECT: Subject = { value: js`v`, levels: js`d`, types: ANY };
const BOUND_CODES = {
  ">=": "minimum",
  "<=": "maximum",
  ">": "exclusiveMinimum",
  "<": "exclusiveMaximum",
} as const;

const list = (items: readonly Code[]): Code => js`[${join(items, js`,`)}]`;
const indexOf = (node: SchemaNode): Code => js`${(node as Node).index}`;

/** Statements that report a rule's errors on `v` to `r`, if it is of a kind that can have such code. */
function errorsOf(rule: Rule, keyword: BoundKeyword, generator: Generator): Code | undefined {
  const { host } = generator;
  const passes = (node: SchemaNode): Code => generator.test(node, SUBJECT);
  const has = (name: Code): Code => js`${host.helper("hasMember")}(v,${name})`;
  const fail = (code: ErrorCode, params: Code): Code => js`r.fail(${literal(code)},${params});`;
  const unlessMet = (report: Code): Code => js`if(${not(passes(new RuleSet([rule])))})${report}`;
  const apply = (node: SchemaNode): Code => js`r.apply(${indexOf(node)});`;
  const forEachName = (body: Code): Code => js`for(const k in v)if(${has(js`k`)}){${body}}`;
  const applyAtName = (test: Code, node: SchemaNode): Code =>
    js`if(${test})r.apply(${indexOf(node)},k);`;
  const isNamed = (name: string): Code => js`k===${literal(name)}`;
  const matches = (pattern: Pattern): Code => patternTest(pattern, js`k`, generator);

  switch (rule.kind) {
    case "type":
    case "values": {
      // No JSON type has a symbol, so the keyword's own check gives its parameters.
      const { code, params } = failureFrom(keyword, Symbol()) as Failure;
      const known = generator.constant(valueLiteral({ ...params, found: "" }));
      return unlessMet(js`r.mismatch(${literal(code)},${known});`);
    }
    case "bound": {
      const limit = valueLiteral(keyword.schema[keyword.name]);
      if (rule.on === NUMBER)
        return unlessMet(fail(BOUND_CODES[rule.comparison], js`{limit:${limit}}`));
      const size =
        rule.on === ARRAY
          ? js`v.length`
          : js`${host.helper(rule.on === STRING ? "countCodePoints" : "countMembers")}(v)`;
      return unlessMet(fail(keyword.name as ErrorCode, js`{limit:${limit},found:${size}}`));
    }
    case "multipleOf":
      return unlessMet(fail("multipleOf", valueLiteral({ divisor: rule.divisor })));
    case "pattern":
      return unlessMet(fail("pattern", valueLiteral({ pattern: rule.pattern.source })));
    case "format":
      return unlessMet(fail("format", valueLiteral({ format: rule.name })));
    case "unique":
      return unlessMet(fail("uniqueItems", js`{indices:${host.helper("findDuplicate")}(v,d-1)}`));
    case "required":
      return js`for(const k of ${valueLiteral([...new Set(rule.names)])})if(!${has(js`k`)})${fail("required", js`{property:k}`)}`;
    case "properties":
      return forEachName(
        join([...rule.named].map(([name, node]) => applyAtName(isNamed(name), node))),
      );
    case "patternProperties":
      return forEachName(
        join(rule.patterned.map((each) => applyAtName(matches(each.pattern), each.node))),
      );
    case "otherProperties": {
      const known = [
        ...[...rule.names].map((name) => js`(${isNamed(name)})`),
        ...rule.patterns.map(matches),
      ];
      return forEachName(applyAtName(not(anyOf(known)), rule.node));
    }
    case "otherItems":
      return js`for(let i=${rule.from};i<v.length;i++)r.apply(${indexOf(rule.node)},i);`;
    case "dependencies":
      return join(
        rule.dependents.map(({ name, requires, node }) => {
          const params = js`{property:k,requiredBy:${literal(name)},dependents:${valueLiteral(requires)}}`;
          const demands = js`for(const k of ${valueLiteral(requires)})if(!${has(js`k`)})${fail("dependentRequired", params)}`;
          return js`if(${has(literal(name))})${node ? apply(node) : demands}`;
        }),
      );
    case "all":
      return join(rule.nodes.map(apply));
    case "union": {
      const found = js`const m=${list(rule.nodes.map(passes))}.flatMap((b,i)=>b?i:[]);`;
      const overlap = js`if(m.length>1)${fail("oneOf", js`{matches:m.slice(0,2)}`)}`;
      const branches = js`r.failBranches(${list(rule.nodes.map(indexOf))});`;
      return rule.exclusive
        ? js`${found}if(m.length===0)${branches}${overlap}`
        : unlessMet(branches);
    }
    case "not": {
      const forObjects = valueLiteral(forbiddenTogether(rule.node));
      return unlessMet(fail("not", js`${typeTest(OBJECT, SUBJECT)}?${forObjects}:{}`));
    }
    case "condition": {
      const [then, otherwise] = (["then", "else"] as const).map((name) => {
        const node = rule[name];
        return node ? js`r.within(${literal(name)});${apply(node)}` : EMPTY;
      }) as [Code, Code];
      return js`if(${passes(rule.test)}){${then}}else{${otherwise}}`;
    }
    case "tuple":
    case "contains":
    case "propertyNames":
    case "unevaluated":
    case "opaque":
      return undefined;
  }
}

function storeNode(node: Node, generator: Generator): Code | undefined {
  const keywords: Code[] = [];
  for (const keyword of node.assertions) {
    for (const rule of keyword.rules) {
      const errors = errorsOf(rule, keyword, generator);
      if (!errors) return undefined;
      keywords.push(
        js`${literal(keyword.name)}(v,d,r){if(${typeTest(rule.on, SUBJECT)}){${errors}}}`,
      );
    }
  }
  const schemaOf = ({ position }: Node): Code => {
    const document = generator.constant(valueLiteral(position.resource.index.schema));
    const steps = parsePointer(position.pointerFrom()).map((token) => js`[${literal(token)}]`);
    return js`${document}${join(steps)}`;
  };
  const names = possibleParts(node).flatMap(({ rules }) => rules.flatMap(namesOf));
  const fields = names.flatMap((name) => {
    const [field] = schemasFor(node, name) as Node[];
    return field ? [[name, field.index]] : [];
  });
  const { keyword, step, fixedKey, position } = node;
  const from = isString(fixedKey) ? [keyword, step, fixedKey] : [keyword, step];
  const data = [position.uri, from, Object.fromEntries(fields)].map(valueLiteral);
  return list([list(certainParts(node).map(schemaOf)), ...data, js`{${join(keywords, js`,`)}}`]);
}

/**
 * A function that gives the arguments of `smallValidator`. There is none for a schema whose errors
 * need more than a walk: one that recurs, or shares its parts, or that is asked for annotations.
 */
export function storeSmall(
  { nodes, guards }: Program,
  options: Options,
  host: ImportingHost,
): Code | undefined {
  const { maxDepth = 0, collectAnnotations, outputFormat } = options;
  const isWalk = !guards.canRepeat && nodes.length <= Math.min(maxDepth, MAX_SCHEMAS);
  if (!isWalk || collectAnnotations || outputFormat === "verbose") return undefined;
  const generator = new Generator(host, false);
  const schemas = nodes.map((node) => storeNode(node, generator));
  if (!schemas.every((code) => code !== undefined)) return undefined;
  return js`()=>{\n${generator.finish()}\nreturn[${valueLiteral(options)},[\n${join(schemas, js`,\n`)}]]}`;
}
