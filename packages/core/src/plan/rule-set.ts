import type { Rule, SchemaNode } from "../keywords/rule.ts";

/** Keeps the answers of analyses with the node that they are about. */
export abstract class Analysable implements SchemaNode {
  abstract readonly schema: SchemaNode["schema"];
  abstract readonly rules: readonly Rule[];
  abstract readonly hasSubschemas: boolean;
  abstract readonly isShared: boolean;
  abstract readonly keyword: string;
  #answers: Map<unknown, unknown> | undefined;

  derive<Answer>(analysis: (node: SchemaNode) => Answer): Answer {
    this.#answers ??= new Map();
    const known = this.#answers.get(analysis);
    if (known !== undefined || this.#answers.has(analysis)) return known as Answer;
    const answer = analysis(this);
    this.#answers.set(analysis, answer);
    return answer;
  }
}

/** A node that a pass makes from some of another's rules. */
export class RuleSet extends Analysable {
  readonly schema = true;
  readonly hasSubschemas = true;
  readonly isShared = false;
  readonly keyword = "";
  readonly rules: readonly Rule[];

  constructor(rules: readonly Rule[]) {
    super();
    this.rules = rules;
  }
}
