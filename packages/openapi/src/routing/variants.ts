// Descriptions tell the operations of one path apart by a fixed query, or by what follows a "#".

import type { Mark } from "../description/model.ts";
import { type Fields, formDecoded, type HeaderMap, headerOf } from "../text/fields.ts";
import type { Match } from "./router.ts";

function isShown({ name, value, isInQuery }: Mark, query: Fields, headers: HeaderMap): boolean {
  const header = isInQuery ? undefined : headerOf(headers, name.toLowerCase());
  const given =
    query.get(name)?.map((text) => formDecoded(text)) ?? (header === undefined ? [] : [header]);
  return value === undefined ? given.length > 0 : given.includes(value);
}

/**
 * The one match whose marks a request shows. What follows a "#" need not be shown where there is
 * nothing to choose. Of several, one must have all the marks of the others, and more.
 */
export function chooseVariant(
  matches: readonly Match[],
  query: Fields,
  headers: HeaderMap,
): Match | undefined {
  const [first] = matches as [Match];
  const isAlone = matches.every(({ operation }) => operation === first.operation);
  if (isAlone && first.operation.marks.length === 0) return first;
  // Which of several values the application would heed cannot be known.
  const isRepeated = ({ name, value }: Mark): boolean =>
    value !== undefined && new Set(query.get(name)).size > 1;
  if (!isAlone && matches.some(({ operation }) => operation.marks.some(isRepeated))) return;
  const shown = matches.filter(({ operation }) =>
    operation.marks.every((mark) => (isAlone && !mark.isInQuery) || isShown(mark, query, headers)),
  );
  const covers = ({ operation: a }: Match, { operation: b }: Match): boolean =>
    a === b ||
    (a.marks.length > b.marks.length &&
      b.marks.every(({ name, value }) =>
        a.marks.some((mark) => mark.name === name && mark.value === value),
      ));
  const chosen =
    shown.find((match) => shown.every((other) => covers(match, other))) ??
    shown.find(({ operation }) => operation.fault);
  for (const { name, parameter } of chosen?.operation.marks ?? [])
    if (parameter)
      chosen?.values.set(parameter, (query.get(name)?.at(0) ?? "").replaceAll("+", "%20"));
  return chosen;
}
