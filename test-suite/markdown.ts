import { readFileSync } from "node:fs";

export const blocksOf = (page: string, language: string): string[] =>
  [
    ...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")),
  ].map(([, code]) => code);

/** A page's `js` blocks as one program, in which `expression; // => value` is an assertion. */
export const programOf = (page: string): string =>
  `import { deepStrictEqual } from "node:assert";\n${blocksOf(page, "js")
    .join("\n")
    .replace(
      /^(.+);\s+\/\/ => (.+(?:\n\/\/ {2,}.+)*)/gm,
      (_, actual, expected) => `deepStrictEqual(${actual}, ${expected.replaceAll("\n//", "")});`,
    )}`;

export const proseOf = (page: string): string =>
  readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(page: string): string[] {
  const names = [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier > 0 ? `${name}-${earlier}` : name;
  });
}
