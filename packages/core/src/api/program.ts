import { Guards } from "../engines/guards/guards.ts";
import type { Judge } from "../engines/judge.ts";
import { isCustom } from "../keywords/built-in.ts";
import { type Linked, linkOrThrow } from "../link/link.ts";
import type { EntryPoint } from "./entry-point.ts";
import type { Settings } from "./options.ts";

/** A linked schema, with everything that its evaluations share. */
export interface Runnable extends Linked {
  readonly guards: Guards;
  readonly judge: Judge;
  /** Whether it uses custom keywords, which may recommend a response when they fail. */
  readonly hasCustomKeywords: boolean;
}

/** One that was linked here, and so knows where it came from. */
export interface Program extends Runnable {
  readonly entry: EntryPoint;
}

export function runnable(linked: Linked, settings: Settings): Runnable {
  const { root, nodes } = linked;
  const guards = new Guards(nodes);
  const judge = settings.parts.createJudge(linked, guards, settings);
  const hasCustomKeywords = nodes.some(({ position }) => position.keywords.some(isCustom));
  return { root, nodes, guards, judge, hasCustomKeywords };
}

export const createProgram = (entry: EntryPoint, settings: Settings): Program => ({
  ...runnable(linkOrThrow(entry.position, entry.resolver, settings, entry.outer), settings),
  entry,
});
