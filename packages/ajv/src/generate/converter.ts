import { nameTable, setMember } from "@json-assay/common";
import {
  ANY,
  anyOf,
  type Code,
  EMPTY,
  isEmpty,
  join,
  js,
  literal,
  type Node,
  type Primitive,
  type SchemaNode,
  typeTest,
} from "@json-assay/core/internal";
import { coercionFor, ownTypesOf } from "../walk/coercion.ts";
import type { SchemaCompiler } from "../walk/compiler.ts";
import { type Default, defaultsOf } from "../walk/defaults.ts";
import { ownRules } from "../walk/nodes.ts";
import { propertyOf } from "../walk/values.ts";

/** Beyond this many names, a lookup beats comparing one by one. */
const MAX_COMPARED = 12;

/** Writes the code that converts data in place, for schemas in which each value has just one schema. */
export class ConverterWriter {
  readonly #compiler: SchemaCompiler;
  readonly #skipped: ReadonlySet<SchemaNode>;
  readonly #constant: (value: unknown) => Code;
  readonly #functions = new Map<Node, Code>();

  /** The code calls `giveUp` and `checkPlain`, and leaves values alone where a schema is `skipped`. */
  constructor(
    compiler: SchemaCompiler,
    skipped: ReadonlySet<SchemaNode>,
    constant: (value: unknown) => Code,
  ) {
    this.#compiler = compiler;
    this.#skipped = skipped;
    this.#constant = constant;
  }

  /** Statements for the root, in `v`. It has no place to be replaced in, so a coercion is given up on. */
  root(node: Node, maxDepth: number): Code {
    return js`{let t=v;const d=${maxDepth};${this.#value(node, js`giveUp();`)}}`;
  }

  /** The functions that the statements so far call. */
  finish(): Code {
    const declarations: Code[] = [];
    // The map grows as it is worked through.
    for (const [node, name] of this.#functions) {
      const body = js`let t;if(Array.isArray(v)){${this.#items(node)}}else{${this.#properties(node)}}`;
      declarations.push(js`function ${name}(v,d){if(d<0)giveUp();${body}}`);
    }
    return join(declarations, js`\n`);
  }

  /** Statements for the value in `t`. `store` puts that in the value's place. */
  #value(given: SchemaNode, store: Code): Code {
    const node = (given as Node).unaliased;
    if (this.#skipped.has(node) || this.#compiler.isMeta(node)) return EMPTY;
    const coerce = coercionFor(node, this.#compiler);
    const fits = typeTest(ownTypesOf(node) ?? ANY, { value: js`t`, levels: js`d`, types: ANY });
    const coercion = coerce
      ? js`if(!${fits}){const c=${this.#constant(coerce)}(t);if(c!==undefined){t=c;${store}}}`
      : EMPTY;
    if (!node.hasSubschemas && ownRules(node, "properties").length === 0) return coercion;
    if (!this.#functions.has(node)) this.#functions.set(node, js`convert${this.#functions.size}`);
    return js`${coercion}if(typeof t==="object"&&t!==null)${this.#functions.get(node) as Code}(t,d-1);`;
  }

  #defaultValue({ make }: Default): Code {
    const sample = make();
    const isLiteral =
      sample === null ||
      ["string", "boolean"].includes(typeof sample) ||
      Number.isSafeInteger(sample);
    return isLiteral ? literal(sample as Primitive) : js`${this.#constant(make)}()`;
  }

  #items(node: Node): Code {
    const parts = defaultsOf(node, "tuple", this.#compiler).map(
      (each) =>
        js`if(!hasOwn.call(v,${each.key as number})||v[${each.key as number}]===undefined)v[${each.key as number}]=${this.#defaultValue(each)};`,
    );
    for (const [index, item] of ownRules(node, "tuple").at(0)?.nodes.entries() ?? [])
      parts.push(js`if(v.length>${index}){t=v[${index}];${this.#value(item, js`v[${index}]=t;`)}}`);
    for (const { node: item, from } of ownRules(node, "otherItems")) {
      const body = this.#value(item, js`v[i]=t;`);
      if (!isEmpty(body)) parts.push(js`for(let i=${from};i<v.length;i++){t=v[i];${body}}`);
    }
    return join(parts);
  }

  #properties(node: Node): Code {
    const named = ownRules(node, "properties").at(0)?.named;
    const defaults = new Map(
      defaultsOf(node, "properties", this.#compiler).map((each) => [each.key, each]),
    );
    const parts = [...(named ?? [])].map(([text, member]) => {
      const name = literal(text);
      // The test for an inherited name costs nothing once it is optimised.
      const store = js`${name} in Object.prototype?${this.#constant(setMember)}(v,${name},t):v[${name}]=t;`;
      const fallback = defaults.get(text);
      const body = this.#value(member, store);
      if (!fallback && isEmpty(body)) return EMPTY;
      const read = js`t=${name} in Object.prototype?${this.#constant(propertyOf)}(v,${name}):v[${name}];`;
      const fill = fallback
        ? js`if(t===undefined){t=${this.#defaultValue(fallback)};${store}}`
        : EMPTY;
      return js`${read}${fill}if(t!==undefined){${body}}`;
    });
    return js`checkPlain(v);${join(parts)}${this.#others(node, [...(named?.keys() ?? [])], named !== undefined)}`;
  }

  /** The loop over the properties that are not named. */
  #others(node: Node, names: readonly string[], hasProperties: boolean): Code {
    const { removeAdditional } = this.#compiler.options;
    const store = js`${this.#constant(setMember)}(v,k,t);`;
    const member = (schema: SchemaNode): Code => {
      const body = this.#value(schema, store);
      return isEmpty(body) ? EMPTY : js`t=v[k];${body}`;
    };
    const other = ownRules(node, "otherProperties").at(0)?.node;
    const removes =
      removeAdditional === "all"
        ? hasProperties || other
        : removeAdditional && other?.schema === false;
    const patterned = ownRules(node, "patternProperties").flatMap((rule) => rule.patterned);
    const rest = removes ? js`delete v[k];` : other ? member(other) : EMPTY;
    if (isEmpty(rest) && patterned.length === 0) return EMPTY;
    const isNamed =
      names.length > MAX_COMPARED
        ? js`${this.#constant(nameTable(names.map((name) => [name, true])))}[k]`
        : anyOf(names.map((name) => js`(k===${literal(name)})`));
    const matches = patterned.map(
      ({ pattern, node: schema }) =>
        js`if(${this.#constant(pattern.test)}(k)){${member(schema)}}else `,
    );
    return js`for(const k in v){if(${isNamed}||!hasOwn.call(v,k))continue;${join(matches)}{${rest}}}`;
  }
}
