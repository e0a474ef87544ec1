// The keywords that apply schemas to the value itself, but for unions.

import { ANY, type JsonObject, type Node, type SchemaNode } from "@json-assay/core/internal";
import type { Step } from "./compiled-schema.ts";
import { passesWithoutDefaults } from "./defaults.ts";
import type { KeywordUse, StepMaker } from "./keyword-use.ts";
import { isInlinable, schemaPathOf } from "./nodes.ts";

export const assertsNothing = ({ rules }: SchemaNode): boolean => rules.length === 0;

export const allOf: StepMaker<"all"> = ({ nodes }, use) =>
  nodes.map((node): Step => {
    const schema = use.compile(node);
    return { on: ANY, apply: (_, run) => schema.apply(run) };
  });

/** Ajv takes a pointer to a bare `$ref` for that reference's own target. */
function skipAliases(target: Node): Node {
  const next = target.assertions.length === 1 && !target.loop && target.targets?.get("$ref");
  return next ? skipAliases(next) : target;
}

/**
 * Ajv calls a schema that it cannot inline as a function. Errors show that: a function starts their
 * `schemaPath` anew, and knows of no branch around it.
 */
export const reference: StepMaker<"all"> = ({ nodes }, use): Step => {
  const text = (use.node.schema as JsonObject)[use.name] as string;
  const target = text.includes("#/") ? skipAliases(nodes[0] as Node) : (nodes[0] as Node);
  const schema = use.compile(target);
  const isInlined =
    typeof target.schema === "boolean" ||
    (use.name === "$ref" && !!use.compiler.options.inlineRefs && isInlinable(target));
  const base = { prefix: isInlined ? text : "#", skipped: schemaPathOf(target.position).length };
  return {
    on: ANY,
    apply(_, run) {
      const { pathBase, isComposite, allErrors, propertyName, outerErrors } = run;
      run.countReference();
      run.pathBase = base;
      if (!isInlined && run.followsAjv) {
        run.isComposite = false;
        run.allErrors = run.settings.allErrors;
        run.propertyName = undefined;
        run.outerErrors = run.errors.length;
      }
      const valid = schema.apply(run);
      run.pathBase = pathBase;
      run.isComposite = isComposite;
      run.allErrors = allErrors;
      run.propertyName = propertyName;
      run.outerErrors = outerErrors;
      run.hasReturned &&= isInlined;
      return valid;
    },
  };
};

export const not: StepMaker<"not"> = ({ node }, use): Step => {
  const schema = use.compile(node);
  return {
    on: ANY,
    apply(_, run) {
      const { evaluated } = run;
      const conversion = run.conversion === "literal" ? "literal" : "none";
      const passes = (): boolean =>
        !run.quietly(conversion, () => run.attempt(() => schema.apply(run)));
      run.evaluated = undefined;
      const valid = passes() || passesWithoutDefaults(run, passes);
      run.evaluated = evaluated;
      return valid || use.fail(run, {}, "must NOT be valid");
    },
  };
};

export const condition: StepMaker<"condition"> = (rule, use: KeywordUse): Step => {
  const test = use.compile(rule.test);
  const [then, otherwise] = [rule.then, rule.else].map((node) =>
    node && !assertsNothing(node) ? use.compile(node) : undefined,
  );
  return {
    on: ANY,
    apply(_, run) {
      if (!then && !otherwise && !run.evaluated) return true;
      // A type that only the condition names is coerced, whether or not the condition then holds.
      const conversion = run.conversion === "full" ? "unclaimed" : run.conversion;
      const { isComposite } = run;
      run.isComposite = true;
      const holds = run.quietly(conversion, () => run.consequence(test));
      run.isComposite = isComposite;
      const [failingKeyword, clause] = holds ? ["then", then] : ["else", otherwise];
      run.hasReturned = false;
      if (!clause || run.consequence(clause)) return true;
      return (
        !run.hasReturned &&
        use.fail(run, { failingKeyword }, `must match "${failingKeyword}" schema`)
      );
    },
  };
};
