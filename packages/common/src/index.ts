// What several packages need, and none exports.

export type { Caller, Noted, OptionsNote, Overridden, TypingOption } from "./chosen-options.ts";
export { escapeControls, escapeUnit, printable } from "./escape.ts";
export { addToGroup, getOrAdd } from "./groups.ts";
export {
  countMembers,
  defineMember,
  getMember,
  hasMember,
  isOwn,
  memberNames,
  nameTable,
  own,
  setMember,
  unpolluted,
} from "./members.ts";
export { OUTPUT_FORMATS } from "./output-formats.ts";
