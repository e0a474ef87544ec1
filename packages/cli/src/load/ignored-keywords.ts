import { shownName } from "../report/source.ts";
import type { Loaded } from "./schemas.ts";

const COMPLAINT = /^("[^"]+") belongs to an? \w+ draft \((.+)\), and is ignored in (.+)$/;

const CHANGES_NO_VERDICT =
  /^"(?:id|\$comment|\$defs|examples|deprecated|readOnly|writeOnly|content\w+)"$/;

const DRAFTS = ["draft3", "draft4", "draft6", "draft7", "draft2019-09", "draft2020-12"];

/** A note on the keywords that a schema's draft ignores, if it has any. Under `strict` each is an error that names its draft. */
export function noteOnIgnoredKeywords({ uri, scope }: Loaded): string | undefined {
  for (const document of new Set([uri, ...scope.loader.loaded.keys()])) {
    const { errors } = scope.evaluator.evaluate(null, document, { strict: true });
    const found = errors
      .filter(({ code }) => code === "schema")
      .flatMap(({ error }) => {
        const [, keyword, origin, declared] = COMPLAINT.exec(error) ?? [];
        return keyword && !CHANGES_NO_VERDICT.test(keyword) ? { keyword, origin, declared } : [];
      });
    const declared = found[0]?.declared;
    if (!declared || !DRAFTS.includes(declared)) continue;
    const keywords = [...new Set(found.map(({ keyword }) => keyword))];
    const better = DRAFTS.findLast((draft) => found.some(({ origin }) => origin === draft));
    return `${shownName(document)} is a ${declared} schema, and that draft ignores its ${keywords.slice(0, 5).join(", ")}. To read it as ${better}, add --read-as ${declared}=${better}`;
  }
  return undefined;
}
