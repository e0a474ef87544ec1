import { unpolluted } from "@json-assay/common";
import { literal } from "../engines/compile/code.ts";
import {
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type TypeSet,
  typeOf,
} from "../json/type-set.ts";
import { isContainer, type Primitive } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import { commentOn } from "./comment.ts";
import { arrayType, type Members, objectType } from "./containers.ts";
import { affordableParts, EVERY_KIND, kindsOf, ownShapesOf, rulesOf, shapesOf } from "./shape.ts";
import { hasOwnName, TypeNames } from "./type-names.ts";
import { intersection, statement, type Type, union } from "./type-text.ts";

const MAX_LITERALS = 1000;

/** A schema that lies deeper than this within one declaration gets its own. */
const MAX_NESTING = 8;

const PLAIN: readonly (readonly [TypeSet, string])[] = [
  [OBJECT, "{ [name: string]: unknown }"],
  [STRING, "string"],
  [NUMBER, "number"],
  [BOOLEAN, "boolean"],
  [NULL, "null"],
  [ARRAY, "unknown[]"],
];

const plainType = (kinds: TypeSet): Type =>
  kinds === EVERY_KIND
    ? "unknown"
    : union(PLAIN.filter(([kind]) => kind & kinds).map(([, text]) => text));

const typeOfValue = (value: unknown): Type =>
  isContainer(value)
    ? plainType(typeOf(value))
    : typeof value === "bigint"
      ? union(["number", "bigint"])
      : `${literal(value as Primitive)}`;

export interface Style {
  /**
   * For a standalone module, which exports only the types that it is asked for, and declares only
   * the properties that have names: what the names of its other types start with.
   */
  readonly privatePrefix?: string;
  readonly withDefaults?: boolean;
  /** Equal for nodes of separate compilations that are the same schema. */
  keyOf?(node: Node): unknown;
}

interface Declaration {
  readonly node: Node;
  readonly name: string;
  readonly isExported: boolean;
  /** For a schema that admits more than objects: the name of its type where only they can occur. */
  objectName: string | undefined;
}

/** Where a schema stands among others that apply to the same value. */
interface Combination {
  readonly kinds: TypeSet;
  readonly isOpenAlready: boolean;
}

/** Writes the TypeScript types of the data that schemas admit. A type may be too wide, and is never too narrow. */
export class Declarations {
  readonly #style: Style;
  readonly #members: Members;
  readonly #names = new TypeNames();
  readonly #byKey = new Map<unknown, Declaration>();
  readonly #pending: Declaration[] = [];
  #nesting = 0;

  constructor(style: Style) {
    this.#style = unpolluted(style);
    this.#members = {
      typeOf: (node) => this.#typeOf(node),
      listsOthers: style.privatePrefix === undefined,
      withDefaults: style.withDefaults ?? false,
    };
  }

  /** Declares a schema's type, under a name of its own unless one is given. */
  add(node: Node, given?: string): Declaration {
    const { privatePrefix, keyOf } = this.#style;
    const key = keyOf?.(node) ?? node;
    let declaration = this.#byKey.get(key);
    if (!declaration) {
      const name = given
        ? this.#names.take(given)
        : this.#names.takeFor(node.position, privatePrefix ?? "");
      declaration = {
        node,
        name,
        isExported: given !== undefined || privatePrefix === undefined,
        objectName: undefined,
      };
      this.#byKey.set(key, declaration);
      this.#pending.push(declaration);
    }
    return declaration;
  }

  /** The text of what has been added, and of all that it needs. */
  write(): string {
    const texts = new Map<Declaration, string>();
    for (const declaration of this.#pending) texts.set(declaration, this.#declare(declaration));
    return [...texts.values()].join("\n\n");
  }

  #declare({ node, name, objectName, isExported }: Declaration): string {
    const start = (alias: string): string => `${isExported ? "export " : ""}type ${alias} =`;
    const kinds = kindsOf(node);
    if (!objectName) return commentOn(node) + statement(start(name), this.#describe(node, kinds));
    const whole = statement(
      start(name),
      union([objectName, this.#describe(node, kinds & ~OBJECT)]),
    );
    return `${commentOn(node)}${whole}\n\n${statement(start(objectName), this.#describe(node, OBJECT))}`;
  }

  #isNamed(node: Node): boolean {
    const isLarge = node.hasSubschemas && (node.isShared || this.#nesting >= MAX_NESTING);
    return (
      isLarge || hasOwnName(node.position) || this.#byKey.has(this.#style.keyOf?.(node) ?? node)
    );
  }

  #typeOf(given: SchemaNode, around?: Combination): Type {
    const node = given as Node;
    const own = kindsOf(node);
    const kinds = own & (around?.kinds ?? EVERY_KIND);
    if (!this.#isNamed(node)) {
      this.#nesting++;
      const type = this.#describe(node, kinds, around);
      this.#nesting--;
      return type;
    }
    if (kinds === own) return this.add(node).name;
    if (!(node.derive(shapesOf) & kinds)) return plainType(kinds);
    const declaration = this.add(node);
    if (kinds !== OBJECT) return intersection([declaration.name, plainType(kinds)]);
    if (!declaration.objectName) {
      declaration.objectName = this.#names.take(`${declaration.name}Object`);
      this.#pending.push(declaration);
    }
    return declaration.objectName;
  }

  #describe(node: SchemaNode, kinds: TypeSet, around?: Combination): Type {
    const listed = rulesOf(node, "values")
      .at(0)
      ?.values.filter((value) => typeOf(value) & kinds);
    if (listed && listed.length <= MAX_LITERALS) return union(listed.map(typeOfValue));
    const shapes = kinds & ownShapesOf(node) & (listed ? 0 : OBJECT | ARRAY);
    const saysMore = (part: SchemaNode): boolean =>
      Boolean(kinds & (part.derive(shapesOf) | ~kindsOf(part)));
    const all = affordableParts(node).map((nodes) => nodes.filter((part) => kindsOf(part) & kinds));
    const parts = all.filter((nodes) => nodes.every(saysMore));

    if (!shapes) {
      // The name of a plain type, or the usual values of a string, say no more than the kind, but are worth showing.
      const isWorthShowing = (nodes: readonly SchemaNode[]): boolean =>
        nodes.length === 1 || (kinds === STRING && nodes.some(saysMore));
      const shown = parts.length > 0 ? parts : all.filter(isWorthShowing).slice(0, 1);
      return shown.length > 0
        ? this.#combine(shown, kinds, around?.isOpenAlready ?? false)
        : plainType(kinds);
    }
    if (kinds === EVERY_KIND && !this.#members.listsOthers)
      return this.#combine(parts, kinds, false);

    const containers = [OBJECT, ARRAY]
      .filter((kind) => kind & shapes)
      .map((kind) => {
        const about = parts.filter((nodes) =>
          nodes.every((part) => !(kindsOf(part) & kind) || part.derive(shapesOf) & kind),
        );
        const own =
          kind === ARRAY
            ? arrayType(node, this.#members)
            : objectType(
                node,
                this.#members,
                Boolean(around) || about.length > 0,
                around?.isOpenAlready ?? false,
              );
        return intersection([own, this.#combine(about, kind, true)]);
      });
    const others = kinds & ~shapes;
    return union([...containers, others ? this.#describe(node, others) : "never"]);
  }

  #combine(
    parts: readonly (readonly SchemaNode[])[],
    kinds: TypeSet,
    isOpenAlready: boolean,
  ): Type {
    return intersection(
      parts.map((nodes) =>
        union(nodes.map((node) => this.#typeOf(node, { kinds, isOpenAlready }))),
      ),
    );
  }
}
