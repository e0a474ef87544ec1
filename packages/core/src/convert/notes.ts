import { getMember } from "@json-assay/common";
import { copy } from "../json/copy.ts";
import { pointerStep } from "../json/pointer.ts";
import { isContainer, type JsonObject, type PathKey } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { ConversionNotes } from "../result/evaluation-record.ts";

interface NoteOf<Kind, Detail> {
  readonly kind: Kind;
  /** The member that it is about. Without one, it is about the value itself. */
  readonly key: PathKey | undefined;
  readonly detail: Detail;
  readonly next: Note | undefined;
}

/**
 * What converting did to one value, as a list with the newest first: a default was filled in, there
 * are notes on a member, or some branches of unions were chosen. Nothing is spent on pointers.
 */
export type Note =
  NoteOf<"default", unknown> | NoteOf<"inside", Note> | NoteOf<"branches", readonly SchemaNode[]>;

const memberAt = (value: unknown, key: PathKey | undefined): unknown =>
  key === undefined
    ? value
    : isContainer(value)
      ? getMember(value as JsonObject, key as string)
      : undefined;

function oldestFirst(newest: Note | undefined): Note[] {
  const notes: Note[] = [];
  for (let note = newest; note; note = note.next) notes.push(note);
  return notes.reverse();
}

/** The same notes, with each default as it now stands in the data, and without those that are gone. */
export function withCurrentDefaults(notes: Note | undefined, data: unknown): Note | undefined {
  let next: Note | undefined;
  for (const { kind, key, detail: old } of oldestFirst(notes)) {
    const member = memberAt(data, key);
    if (member === undefined) continue;
    const detail =
      kind === "inside"
        ? withCurrentDefaults(old, member)
        : kind === "default"
          ? copy(member)
          : old;
    if (detail !== undefined) next = { kind, key, detail, next } as Note;
  }
  return next;
}

/** The places that hold a default, or lead to one. */
interface FilledPlace {
  isDefault: boolean;
  readonly members: Map<PathKey, FilledPlace>;
}

function addFilledPlaces(notes: Note | undefined, place: FilledPlace): FilledPlace {
  for (let note = notes; note; note = note.next) {
    if (note.kind === "branches") continue;
    let member = place;
    if (note.key !== undefined) {
      member = place.members.get(note.key) ?? { isDefault: false, members: new Map() };
      place.members.set(note.key, member);
    }
    if (note.kind === "inside") addFilledPlaces(note.detail, member);
    else member.isDefault = true;
  }
  return place;
}

function* defaultsIn(notes: Note, base: string): Generator<[string, unknown]> {
  for (const { kind, key, detail } of oldestFirst(notes)) {
    const pointer = key === undefined ? base : base + pointerStep(key);
    if (kind === "inside") yield* defaultsIn(detail, pointer);
    else if (kind === "default") yield [pointer, detail];
  }
}

/** Answers a Result's questions from the notes of its conversion. */
export class NoteReader implements ConversionNotes {
  readonly #notes: Note;
  #branches: Map<unknown, readonly SchemaNode[]> | undefined;
  #filled: FilledPlace | undefined;

  constructor(notes: Note) {
    this.#notes = notes;
  }

  /** Ties the chosen branches to their containers. It cannot wait, since the data may change.
   * The first note on a container counts, and another can only add the branches that tie. */
  locateBranches(data: unknown, notes: Note | undefined = this.#notes): void {
    for (let note: Note | undefined = notes; note; note = note.next) {
      if (note.kind === "inside") this.locateBranches(memberAt(data, note.key), note.detail);
      if (note.kind !== "branches") continue;
      const { detail } = note;
      if ((this.branchesOf(data) ?? detail)[0] === detail[0])
        this.#branches = (this.#branches ?? new Map()).set(data, detail);
    }
  }

  branchesOf(container: unknown): readonly SchemaNode[] | undefined {
    return this.#branches?.get(container);
  }

  isInDefault(path: readonly PathKey[]): boolean {
    this.#filled ??= addFilledPlaces(this.#notes, { isDefault: false, members: new Map() });
    let place: FilledPlace | undefined = this.#filled;
    for (const key of path) if (place && !place.isDefault) place = place.members.get(key);
    return place?.isDefault ?? false;
  }

  defaults(prefix: string): Iterable<[string, unknown]> {
    return defaultsIn(this.#notes, prefix);
  }
}
