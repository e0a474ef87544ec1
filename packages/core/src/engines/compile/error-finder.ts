// Generates a schema's ErrorFinder. The code only finds where the failures are, with the same
// fragments as the verdict. Each failure is still made by its keyword's own check and logged by
// the ErrorLog, so errors come out exactly as they do without generated code.

import { takesStrays } from "../../errors/snapshot.ts";
import { ANY, OBJECT, type TypeSet } from "../../json/type-set.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { LeafKind, Rule, RuleOf, SchemaNode } from "../../keywords/rule.ts";
import { IN_ITEMS, IN_PLACE, IN_PROPERTIES } from "../../keywords/summaries.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import { planOf, unalias } from "../../plan/plan.ts";
import { RuleSet } from "../../plan/rule-set.ts";
import type { Step } from "../../plan/steps.ts";
import { patternTest } from "./assertions.ts";
import { anyOf, type Code, EMPTY, join, js, not, or } from "./code.ts";
import {
  depthCheck,
  dictionaryTest,
  forEachItem,
  forEachProperty,
  memberOf,
  switchOnName,
} from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { typeTest } from "./types.ts";

/** A leaf's few checks are about as quick as generated code. An ErrorLog gives up on loops and tracking. */
export const suitsErrorFinder = (node: Node): boolean =>
  !node.loop &&
  !node.readsEvaluated &&
  (node.hasSubschemas || node.rules.some(({ kind }) => kind === "required"));

/** Schemas that run together are generated together, up to this many. */
const MAX_IN_ONE_PIECE = 256;

/** The code that is being generated in one go. */
interface Piece {
  /** The schemas whose finders it holds so far. */
  readonly nodes: Set<Node>;
  /** How many unions enclose the schema that is being written. */
  unions: number;
}

/** An expression for a node's ErrorFinder: of the value `v`, the levels `d`, the cursor `at` and `log`. */
export function errorFinder(
  node: Node,
  emitter: Emitter,
  piece: Piece = { nodes: new Set([node]), unions: 0 },
): Code {
  const instance: Subject = { value: js`v`, levels: js`d`, types: ANY };
  // Asking whether a value is an object is slow, so that is done once for all the keywords.
  const objectTest = typeTest(OBJECT, instance);
  let declaration = EMPTY;
  const isOutside = (types: TypeSet): Code => {
    if (types !== OBJECT && types !== (ANY & ~OBJECT)) return not(typeTest(types, instance));
    declaration = js`const isObject=${objectTest};`;
    return types === OBJECT ? js`!isObject` : js`isObject`;
  };
  const keywords = node.assertions.map((keyword) => {
    const subject = { ...instance, types: keyword.canFail & ANY };
    if (subject.types === 0) return EMPTY;
    const passes = or(
      isOutside(subject.types),
      new KeywordCode(keyword, subject, emitter, piece).run(),
    );
    return js`if(!${passes}){if(log.done)return false;valid=false}`;
  });
  return js`(v,d,at,log)=>{let valid=true,inner;${declaration}${join(keywords)}return valid}`;
}

/** Whether a step only holds each member to one schema, as for a list or a dictionary. */
const isOneLoop = (step: Step): boolean =>
  step.kind === "keys"
    ? step.named.size === 0
    : step.kind === "otherItems" && step.node.hasSubschemas;

/** Writes the code for one keyword. */
class KeywordCode {
  readonly #keyword: BoundKeyword;
  readonly #subject: Subject;
  readonly #emitter: Emitter;
  readonly #piece: Piece;

  constructor(keyword: BoundKeyword, subject: Subject, emitter: Emitter, piece: Piece) {
    this.#piece = piece;
    this.#keyword = keyword;
    this.#subject = subject;
    this.#emitter = emitter;
  }

  /** An expression for the keyword's verdict, which logs its errors. */
  run(): Code {
    const { rules, isReference } = this.#keyword;
    if (rules.length !== 1) return this.#ownCheck();
    const rule = rules[0] as Rule;
    switch (rule.kind) {
      case "properties":
        return this.#overMembers(this.#namedProperties(rule), IN_PROPERTIES);
      case "patternProperties":
        return this.#overMembers(this.#patternedProperties(rule), IN_PROPERTIES);
      case "otherProperties":
        return this.#overMembers(this.#otherProperties(rule), IN_PROPERTIES);
      case "otherItems": {
        const body = demandLogged(this.#member(rule.node, js`i`));
        return this.#overMembers(forEachItem(this.#subject, rule.from, body), IN_ITEMS);
      }
      case "all": {
        if (isReference) return this.#apply(rule.nodes[0] as SchemaNode);
        const parts = rule.nodes.map((node) => demandLogged(this.#apply(node)));
        return this.#summarised(join(parts), IN_PLACE);
      }
      case "union":
        return this.#union(rule);
      // These would gain little, and asking for a verdict first would judge their subschemas twice.
      case "tuple":
      case "contains":
      case "dependencies":
      case "condition":
      case "opaque":
      case "unevaluated":
        return this.#ownCheck();
      default:
        rule satisfies RuleOf<LeafKind | "required" | "propertyNames" | "not">;
        return or(this.#verdictOf(rule), this.#ownCheck());
    }
  }

  get #position(): Code {
    return this.#external(this.#keyword.position);
  }

  #external(value: unknown): Code {
    return this.#emitter.constant(this.#emitter.host.value(value));
  }

  #ownCheck(): Code {
    return js`log.runKeyword(${this.#external(this.#keyword)},v,d,at)`;
  }

  #verdictOf(rule: Rule): Code {
    return this.#emitter.test(new RuleSet([rule]), this.#subject);
  }

  /** Calls statements that apply subschemas, and logs the keyword's summary if any failed. */
  #summarised(statements: Code, summary: Failure): Code {
    const close = js`if(!valid)log.add(${this.#position},${this.#external(summary)},true,v,at);`;
    const apply = js`(v,d,at,log)=>{let valid=true,inner;all:{${statements}}${close}return valid}`;
    return js`${this.#emitter.constant(apply)}(v,d,at,log)`;
  }

  #overMembers(loop: Code, summary: Failure): Code {
    return this.#summarised(js`${depthCheck(this.#subject, this.#emitter)}${loop}`, summary);
  }

  /** A subschema's finder, if there is room for it in this piece. */
  #finderOf(node: Node): Code | undefined {
    const { nodes } = this.#piece;
    if (!suitsErrorFinder(node) || nodes.has(node) || nodes.size >= MAX_IN_ONE_PIECE)
      return undefined;
    nodes.add(node);
    return this.#emitter.constant(errorFinder(node, this.#emitter, this.#piece));
  }

  /** Applies a subschema to the same value or, given its `key`, to the member in `x`. */
  #apply(node: SchemaNode, key?: Code): Code {
    const finder = this.#finderOf(node as Node);
    if (!finder) return js`log.apply(${this.#application(node, key)})`;
    const enter = js`log.enter(${this.#position},${this.#external(node)},d,at${key ? js`,${key}` : EMPTY})`;
    return js`((inner=${enter})!==undefined&&${finder}(${key ? js`x,d-1` : js`v,d`},inner,log))`;
  }

  #applyFailing(node: SchemaNode, key?: Code): Code {
    return js`log.applyFailing(${this.#application(node, key)})`;
  }

  #application(node: SchemaNode, key: Code | undefined): Code {
    const subject = key ? js`x,d-1,at,${key}` : js`v,d,at`;
    return js`${this.#position},${this.#external(node)},${subject}`;
  }

  /** Whether the member in `x` passes. If it does not, its errors are logged. */
  #member(node: SchemaNode, key: Code): Code {
    const noting = (explain: Code): Code =>
      node.schema === false || takesStrays(node as Node)
        ? js`(log.noteMember(v,${this.#external(node)},x),${explain})`
        : explain;
    if (node.schema === false) return noting(this.#apply(node, key));
    // The finder of a list or a dictionary is as quick as its verdict, so it is not asked first.
    const steps = this.#keyword.name === "properties" ? planOf(unalias(node))?.steps : undefined;
    if (steps?.length === 1 && steps.every(isOneLoop)) return this.#apply(node, key);
    // Each branch of a failed union has its errors, so a branch's members are worth code of their own.
    const isLikely = this.#piece.unions > 0 && node.hasSubschemas;
    const explain = isLikely ? this.#apply(node, key) : this.#applyFailing(node, key);
    return or(this.#emitter.test(node, memberOf(this.#subject)), noting(explain));
  }

  #namedProperties({ named }: RuleOf<"properties">): Code {
    const cases = new Map<string, Code>();
    for (const [name, node] of named)
      cases.set(name, js`passes=${this.#member(node, js`k`)};break;`);
    const body = js`let passes=true;${switchOnName(cases, this.#emitter)}${demandLogged(js`passes`)}`;
    return forEachProperty(this.#subject, body);
  }

  #patternedProperties({ patterned }: RuleOf<"patternProperties">): Code {
    const bodies = patterned.map(({ pattern, node }) => {
      const matches = patternTest(pattern, js`k`, this.#emitter);
      return js`if(${matches}){${demandLogged(this.#member(node, js`k`))}}`;
    });
    return forEachProperty(this.#subject, join(bodies));
  }

  #otherProperties({ node, names, patterns }: RuleOf<"otherProperties">): Code {
    if (node.rules.length === 0) return EMPTY;
    if (names.size + patterns.length === 0 && !node.hasSubschemas) {
      const passes = dictionaryTest(node, this.#subject, this.#emitter);
      return js`for(const k in v){const x=v[k];${demandLogged(or(passes, this.#member(node, js`k`)))}}`;
    }
    const declared = switchOnName(
      new Map([...names].map((name) => [name, js`continue;`])),
      this.#emitter,
    );
    const matches = anyOf(patterns.map((pattern) => patternTest(pattern, js`k`, this.#emitter)));
    const member = demandLogged(this.#member(node, js`k`));
    return forEachProperty(this.#subject, js`${declared}if(${matches})continue;${member}`);
  }

  #failBranches(branches: readonly Node[]): Code {
    const isFull = this.#piece.nodes.size >= MAX_IN_ONE_PIECE;
    if (isFull || this.#keyword.position.discriminator || !branches.some(suitsErrorFinder)) {
      return js`log.failBranches(${this.#position},${this.#external(branches)},v,d,at)`;
    }
    this.#piece.unions++;
    // A branch that passes now has a format or a getter that is not repeatable.
    const tries = branches.map(
      (node) =>
        js`if(${node.hasSubschemas ? this.#apply(node) : this.#applyFailing(node)})return log.giveUp();`,
    );
    this.#piece.unions--;
    const close = js`log.add(${this.#position},${this.#external(NO_BRANCH)},true,v,at)`;
    const apply = js`(v,d,at,log)=>{let inner;log.keepNames(v);${join(tries)}return ${close}}`;
    return js`${this.#emitter.constant(apply)}(v,d,at,log)`;
  }

  /** Where no branch matches, all are recorded at once, without trying each a second time. */
  #union(rule: RuleOf<"union">): Code {
    const anyMatches = this.#verdictOf({ ...rule, exclusive: false });
    const failBranches = this.#failBranches(rule.nodes as Node[]);
    if (!rule.exclusive) return or(anyMatches, failBranches);
    return js`(${anyMatches}?${or(this.#verdictOf(rule), this.#ownCheck())}:${failBranches})`;
  }
}

/** A statement that notes a failure, and leaves the block `all` when no more errors are wanted. */
const demandLogged = (test: Code): Code => js`if(!${test}){valid=false;if(log.done)break all}`;
