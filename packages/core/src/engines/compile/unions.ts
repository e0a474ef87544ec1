import { OBJECT } from "../../json/type-set.ts";
import type { Branch, Dispatch, TagSwitch } from "../../plan/steps.ts";
import { allOf, and, anyOf, type Code, demand, FALSE, join, js, literal, TRUE } from "./code.ts";
import { switchOn } from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { typeTest } from "./types.ts";

/** Beyond this many tags, a lookup beats comparing one by one. */
const MAX_COMPARED_TAGS = 24;

/** Runs the statements for a tag's value, or those for its absence. */
function switchOnTag(
  tag: Code,
  cases: readonly (readonly [value: unknown, body: Code])[],
  absent: Code,
  emitter: Emitter,
): Code {
  const held = emitter.variable();
  const arms = cases.map(([value, body]) => [value, js`{${body}}break;`] as const);
  const chosen = switchOn(held, arms, emitter, cases.length > MAX_COMPARED_TAGS);
  return js`const ${held}=${tag};if(${held}===undefined){${absent}}else ${chosen}`;
}

export function readTag(
  { value }: Subject,
  tag: string,
  isRequired: boolean,
  emitter: Emitter,
): Code {
  // A plain read also finds inherited tags. That is safe if the tag is required, since the
  // branches that an inherited one rules out would fail for lack of an own one.
  return isRequired
    ? js`${value}[${literal(tag)}]`
    : js`${emitter.host.helper("getMember")}(${value},${literal(tag)})`;
}

export const witnessTest = ({ witness }: Branch, { value }: Subject): Code =>
  witness === undefined ? TRUE : js`(${value}[${literal(witness)}]!==undefined)`;

/** A union as one expression, where that loses nothing. */
export function unionExpression(step: Dispatch, subject: Subject, emitter: Emitter): Code {
  return anyOf(
    step.branches.map(({ node, types }) =>
      types & subject.types ? emitter.test(node, subject) : FALSE,
    ),
  );
}

/** Whether a union is just "any branch passes", with nothing to dispatch on. */
export function isPlainUnion({ branches, exclusive, tag }: Dispatch): boolean {
  let seen = 0;
  for (const { types, witness } of branches) {
    if (witness !== undefined || (exclusive && seen & types)) return false;
    seen |= types;
  }
  return tag === undefined;
}

export function dispatch(step: Dispatch, subject: Subject, emitter: Emitter): Code {
  if (isPlainUnion(step)) return demand(unionExpression(step, subject, emitter));
  const { branches, exclusive, tag, byTag, isTagRequired } = step;
  const found = emitter.variable();

  const attempt = (list: readonly Branch[], known: Subject): Code =>
    join(
      list
        .filter(({ types }) => types & known.types)
        .map((branch) => {
          const witness = known.types === OBJECT ? witnessTest(branch, known) : TRUE;
          const test = and(witness, emitter.test(branch.node, known));
          return exclusive
            ? js`if(${test}&&++${found}>1)return false;`
            : js`if(${found}===0&&${test})${found}=1;`;
        }),
    );

  const object = { ...subject, types: subject.types & OBJECT };
  const untagged = branches.filter(({ tags }) => !tags);
  const tagged = isTagRequired ? [] : branches.filter(({ tags }) => tags);
  const forObjects =
    tag === undefined || object.types === 0
      ? attempt(branches, object)
      : js`${switchOnTag(
          readTag(object, tag, isTagRequired, emitter),
          [...byTag].map(([value, list]) => [value, attempt(list, object)] as const),
          attempt(tagged, object),
          emitter,
        )}${attempt(untagged, object)}`;
  const forOthers = attempt(branches, { ...subject, types: subject.types & ~OBJECT });
  return js`let ${found}=0;if(${typeTest(OBJECT, subject)}){${forObjects}}else{${forOthers}}if(${found}===0)return false;`;
}

export function tagSwitch(
  { tag, byTag, nodes }: TagSwitch,
  subject: Subject,
  emitter: Emitter,
): Code {
  const demandAll = (list: TagSwitch["nodes"], known: Subject): Code =>
    demand(allOf(list.map((node) => emitter.test(node, known))));
  const object = { ...subject, types: OBJECT };
  return subject.types & OBJECT
    ? switchOnTag(
        js`${typeTest(OBJECT, subject)}?${readTag(subject, tag, false, emitter)}:undefined`,
        [...byTag].map(([value, list]) => [value, demandAll(list, object)] as const),
        demandAll(nodes, subject),
        emitter,
      )
    : demandAll(nodes, subject);
}
