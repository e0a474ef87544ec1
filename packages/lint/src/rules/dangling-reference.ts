import { own } from "@json-assay/common";
import { isSchema, jsonp, jsonpGet, unjsonp } from "@json-assay/core";
import {
  decodeFragment,
  didYouMean,
  isObject,
  nearest,
  type Problem,
  quote,
  type Resource,
  splitFragment,
} from "@json-assay/core/internal";
import { forEachSchema, type LintRule, reportAt } from "../report.ts";

export const isUnresolved = (problem: Problem): boolean =>
  own(problem, "missing") !== undefined && /\/\$\w*[rR]ef$/.test(problem.pointer);

const HOLDERS = ["/$defs", "/definitions", "/components/schemas"];

/** The fragment that was meant: one that lacks its `#` or a slash, looks in the wrong place, or is misspelt. */
function fragmentMeant(
  written: string,
  { root, anchors }: Resource,
  mayBeMisspelt: boolean,
): string | undefined {
  const pointer = `/${written.replace(/^[#/]+/, "")}`.replace(/~(?![01])/g, "~0");
  const name = unjsonp(pointer).at(-1) as string;
  const holders = [pointer.replace(/\/[^/]*$/, ""), ...HOLDERS];
  const exact = holders
    .map((holder) => jsonp(holder, name))
    .find((each) => isSchema(jsonpGet(root.schema, each)));
  if (exact || !mayBeMisspelt) return exact;
  const near = holders.flatMap((holder) => {
    const named = jsonpGet(root.schema, holder);
    const found = isObject(named) && nearest(name, namesOf(named));
    return found ? jsonp(holder, found) : [];
  });
  return nearest(written, anchors.keys()) ?? near[0];
}

/** One at a time, since a search gives up long before the end of a large object. */
function* namesOf(object: object): Generator<string> {
  for (const name in object) yield name;
}

/** Suggestions take time in proportion to the schema, so only the first references get one. */
const MAX_SUGGESTIONS = 100;

const brokenReferences: LintRule = function* ({ problems, documents, isComplete }) {
  const { main, registry, absent } = documents;
  const resourceOf = (uri: string): Resource | undefined =>
    main.resources.get(uri) ?? registry.find(uri)?.resource;
  for (const [count, problem] of problems.filter(isUnresolved).entries()) {
    const missing = problem.missing as string;
    const home = resourceOf(problem.document);
    // What is wrong in a document that is only referred to is for that document's own run.
    if (home?.index !== main && !main.isContainer) continue;
    const written = String(jsonpGet(home?.root.schema, problem.pointer));
    const lead = `${quote(written, 200)} leads nowhere`;
    if (missing.includes("#")) {
      const [uri, fragment] = splitFragment(missing);
      const target = resourceOf(uri);
      const meant =
        target && fragmentMeant(decodeFragment(fragment), target, count < MAX_SUGGESTIONS);
      const remedy = didYouMean(meant && `${splitFragment(written)[0]}#${meant}`);
      yield { ...problem, message: lead + (remedy || "; correct it, or add what it names") };
      continue;
    }
    const absence = absent.get(missing);
    const mayBeLocal =
      absence?.isMissing ||
      isComplete ||
      /^\/?(?:\$defs|definitions|components)\/[^.#]*$/.test(written);
    const meant = home && mayBeLocal && fragmentMeant(written, home, false);
    if (meant) yield { ...problem, message: lead + didYouMean(`#${meant}`) };
    else if (absence?.isMissing)
      yield { ...problem, message: `${lead}: ${absence.reason}; correct it` };
    else if (isComplete)
      yield { ...problem, message: `${lead}; correct it, or register ${quote(missing, 200)}` };
  }
};

/** The mapping of a description's discriminator, by a component's name or by a pointer. */
const brokenMappings = forEachSchema(function* ({ position }) {
  const { isContainer, components, schema } = position.resource.index;
  const mapping = isContainer && jsonpGet(position.get("discriminator"), "/mapping");
  for (const [tag, target] of Object.entries(isObject(mapping) ? mapping : {})) {
    const text = String(target);
    const isBroken = text.startsWith("#/")
      ? jsonpGet(schema, decodeFragment(text.slice(1)).replace(/~(?![01])/g, "~0")) === undefined
      : /^[\w-]+$/.test(text) && !components.has(text);
    if (!isBroken) continue;
    const remedy =
      didYouMean(nearest(text.replace(/.*\//, ""), components.keys())) ||
      "; name a schema of the components";
    yield reportAt(
      position,
      ["discriminator", "mapping", tag],
      `${quote(text, 200)} leads nowhere${remedy}`,
    );
  }
});

export const danglingReference: LintRule = function* (subject) {
  yield* brokenReferences(subject);
  yield* brokenMappings(subject);
};
