import { refuseSteps, stepsAllowed } from "./budget.ts";
import { Graph, stepOver } from "./graph.ts";
import { isAnchored, type Term, type TermOf } from "./syntax.ts";
import { byRoundsUsed, LiveThreads, type Thread, Threads } from "./threads.ts";

const MAX_REMEMBERED = 50_000;
/** Making a thread takes about as long as following this many. */
const STEPS_PER_NEW_THREAD = 4;

/** The threads that are live between two characters, and where each character has led from them. */
interface Frontier {
  readonly threads: readonly Thread[];
  /** Whether a match ended just before the character that led here. */
  readonly matched: boolean;
  readonly after: Map<number, Frontier>;
}

/** One attempt to match: the text, and where in it each lookaround holds. */
interface Subject {
  readonly text: string;
  looks: Map<Term, Uint8Array> | undefined;
  stepsLeft: number;
}

/** Finds whether a match ends anywhere. Given `ends`, it goes on and marks every such position. */
type Scan = (subject: Subject, ends?: Uint8Array) => boolean;

const frontierOf = (threads: readonly Thread[], matched: boolean): Frontier => ({
  threads,
  matched,
  after: new Map(),
});

/** Matches a regular pattern in time proportional to the text, by following all paths at once. */
export function simulate(root: Term, flags: string): (text: string) => boolean {
  const graph = new Graph(flags);
  const lookScans = new Map<Term, Scan>();

  /** One pass in the opposite direction answers a lookaround for every position. */
  const lookHolds = (look: TermOf<"look">, subject: Subject, at: number): boolean => {
    subject.looks ??= new Map();
    let positions = subject.looks.get(look);
    if (!positions) {
      const scan = lookScans.get(look) ?? scanner(look.term, !look.behind);
      positions = new Uint8Array(subject.text.length + 1);
      lookScans.set(look, scan);
      subject.looks.set(look, positions);
      subject.stepsLeft -= subject.text.length / 8;
      scan(subject, positions);
    }
    return (positions[at] === 1) !== look.negated;
  };

  const scanner = (term: Term, backward: boolean): Scan => {
    let threads = new Threads();
    const start = graph.add(term, backward);
    const restarts = backward || !isAnchored(term);
    const frontiers = new Map<string, Frontier>();
    let remembered = 0;
    let first = frontierOf([threads.of(start)], false);

    const advance = (from: Frontier, code: number, subject: Subject, at: number): Frontier => {
      const live = new LiveThreads();
      const moved = new Set(restarts ? first.threads : []);
      const threadsBefore = threads.size;
      let matched = false;
      let dependsOnPosition = false;
      for (const thread of from.threads) live.add(thread);
      for (const thread of live.all) {
        const { action } = thread.state;
        if (live.steps > subject.stepsLeft) refuseSteps(subject.text);
        if (action.kind === "character") {
          if (action.accepts(code)) for (const next of threads.after(thread)) moved.add(next);
          continue;
        }
        if (action.kind === "anchor") {
          // `^` and `$` are told by the first frontier and by the end, which are remembered apart.
          dependsOnPosition ||= action.source.length > 1;
          if (!action.holds(subject.text, at)) continue;
        } else if (action.kind === "look") {
          dependsOnPosition = true;
          if (!lookHolds(action, subject, at)) continue;
        } else if (action.kind === "accept") matched = true;
        for (const next of threads.after(thread)) live.add(next);
      }
      subject.stepsLeft -= live.steps + STEPS_PER_NEW_THREAD * (threads.size - threadsBefore);

      const ordered = [...moved].sort(byRoundsUsed);
      const key = `${matched}${ordered.map(({ id }) => id)}`;
      const known = frontiers.get(key);
      const to = known ?? frontierOf(ordered, matched);
      remembered += known ? Number(!dependsOnPosition) : ordered.length + 1;
      if (!dependsOnPosition) from.after.set(code, to);
      frontiers.set(key, to);
      if (remembered + threads.size > MAX_REMEMBERED) {
        frontiers.clear();
        threads = new Threads();
        first = frontierOf([threads.of(start)], false);
        remembered = 0;
        return frontierOf(
          ordered.map((thread) => threads.adopt(thread)),
          matched,
        );
      }
      return to;
    };

    return (subject, ends) => {
      const { text } = subject;
      let frontier = first;
      for (let at = backward ? text.length : 0; ; ) {
        const code = graph.codeAt(text, at, backward);
        frontier = frontier.after.get(code) ?? advance(frontier, code, subject, at);
        if (frontier.matched) {
          if (!ends) return true;
          ends[at] = 1;
        }
        if (code < 0 || frontier.threads.length === 0) return false;
        at += stepOver(code, backward);
      }
    };
  };

  const scan = scanner(root, false);
  return (text) => scan({ text, looks: undefined, stepsLeft: stepsAllowed(text) });
}
