import type { Issue, Result } from "json-assay";
import { Editor } from "./editor.ts";
import { examine } from "./examine.ts";
import { EXAMPLES } from "./examples.ts";
import { fromFragment, LANGUAGES, OUTPUTS, type State, toFragment } from "./state.ts";

const PAUSE_MS = 150;
const MAX_LISTED = 100;
/** Browsers drop a much longer address without a word. */
const MAX_FRAGMENT = 500_000;

const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;

function selectOf(
  id: string,
  options: readonly (readonly [value: string, label: string])[],
): HTMLSelectElement {
  const select = byId<HTMLSelectElement>(id);
  select.append(...options.map(([value, label]) => new Option(label, value)));
  return select;
}

const example = selectOf("example", [
  ["", "Your own"],
  ...Object.keys(EXAMPLES).map((name) => [name, name] as const),
]);
const language = selectOf(
  "language",
  [...LANGUAGES].map(([code, { label }]) => [code, label]),
);
const output = selectOf(
  "output",
  OUTPUTS.map((name) => [name, name]),
);
const schema = new Editor(byId("schema"), "warning", updateSoon);
const data = new Editor(byId("data"), "error", updateSoon);
const share = byId<HTMLButtonElement>("share");

const currentState = (): State => ({
  schema: schema.text,
  data: data.text,
  language: language.value,
  output: output.value as State["output"],
});

/** What was typed only ever becomes a text node. */
function list(id: string, issues: readonly Issue[], editor: Editor): void {
  const placeOf = ({ location }: Issue): number =>
    (location?.line ?? 0) * 1e6 + (location?.column ?? 0);
  const items = [...issues]
    .sort((a, b) => placeOf(a) - placeOf(b))
    .slice(0, MAX_LISTED)
    .map((issue) => {
      const [item, button, place] = [
        document.createElement("li"),
        document.createElement("button"),
        document.createElement("span"),
      ];
      place.append(String(issue.location));
      button.append(place, issue.message);
      button.addEventListener("click", () => editor.goTo(issue));
      item.append(button);
      return item;
    });
  const rest = document.createElement("li");
  rest.append(`Only the first ${MAX_LISTED} are listed.`);
  byId(id).replaceChildren(...items, ...(issues.length > MAX_LISTED ? [rest] : []));
}

function setStatus(id: string, text: string, isBad: boolean): void {
  const status = byId(id);
  // A screen reader would say it again at each key.
  if (status.textContent !== text) status.textContent = text;
  status.classList.toggle("bad", isBad);
}

const count = ({ length }: readonly unknown[], noun: string): string =>
  `${length} ${noun}${length === 1 ? "" : "s"}`;

const verdictOf = (result: Result | undefined): string =>
  !result
    ? "Not checked, since the schema cannot be used"
    : result.valid
      ? "Valid"
      : `Invalid, with ${result.truncated ? "at least " : ""}${count(result.issues, "issue")}`;

function formatted(result: Result): string {
  const value = result.toJSON();
  if (typeof value === "string") return value;
  return JSON.stringify(value, (_, each) => (typeof each === "bigint" ? String(each) : each), 2);
}

function update(): void {
  const state = currentState();
  const { findings, result } = examine(state);
  const [issues, showsIssues] = [result?.issues ?? [], state.output === "issues"];
  schema.underline(findings);
  data.underline(issues);
  setStatus(
    "schema-status",
    findings.length > 0 ? count(findings, "finding") : "No findings",
    findings.length > 0,
  );
  setStatus("data-status", verdictOf(result), !result?.valid);
  list("findings", findings, schema);
  list("issues", showsIssues ? issues : [], data);
  byId("issues").lang = LANGUAGES.get(state.language)?.locale.language ?? "en";
  byId("formatted").textContent = result && !showsIssues ? formatted(result) : "";
  example.value =
    Object.entries(EXAMPLES).find(([, each]) => each.schema === state.schema)?.[0] ?? "";
  const fragment = toFragment(state);
  share.disabled = fragment.length > MAX_FRAGMENT;
  share.textContent = share.disabled ? "Too long for a link" : "Copy link";
  history.replaceState(null, "", share.disabled ? "#" : fragment);
}

let timer: number | undefined;

function updateSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(update, PAUSE_MS);
}

function show(state: State): void {
  schema.text = state.schema;
  data.text = state.data;
  language.value = state.language;
  output.value = state.output;
  clearTimeout(timer);
  update();
}

function showExample(name: string): void {
  const chosen = EXAMPLES[name];
  const state = currentState();
  // An example for forms brings its own wording, which the next one should not keep.
  if (chosen) show({ ...state, language: state.language.replace(/Form$/, ""), ...chosen });
}

function showFragment(): void {
  const state = fromFragment(location.hash);
  if (state) show(state);
  else showExample(Object.keys(EXAMPLES)[0] as string);
}

async function copyLink(): Promise<void> {
  clearTimeout(timer);
  update();
  if (share.disabled) return;
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = "Copied";
  } catch {
    share.textContent = "Copy it from the address bar";
  }
}

example.addEventListener("change", () => showExample(example.value));
language.addEventListener("change", update);
output.addEventListener("change", update);
share.addEventListener("click", copyLink);
window.addEventListener("hashchange", showFragment);
showFragment();
