import { getMember } from "@json-assay/common";
import { LimitError } from "../json/limits.ts";
import { parseJson } from "../json/parse.ts";
import type { Check, Site } from "./built-in.ts";
import type { ContentDecoder, ContentParser } from "./extensions.ts";
import { refusePromise } from "./extensions.ts";
import { failureOf } from "./failure.ts";

function decodeBase64(text: string): Uint8Array {
  // `atob` forgives whitespace and missing padding, which RFC 4648 does not.
  if (text.length % 4 !== 0 || /\s/.test(text)) throw new SyntaxError("not base64");
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

function decodeBase64Url(text: string): Uint8Array {
  if (/[+/]/.test(text)) throw new SyntaxError("not base64url");
  const padded = text.endsWith("=") ? text : text.padEnd(Math.ceil(text.length / 4) * 4, "=");
  return decodeBase64(padded.replaceAll("-", "+").replaceAll("_", "/"));
}

const DECODERS: Record<string, ContentDecoder> = {
  base64: decodeBase64,
  base64url: decodeBase64Url,
};

const nameAt = (site: Site, keyword: string): string =>
  String(site.sibling(keyword) ?? "")
    .replace(/;.*/s, "")
    .trim()
    .toLowerCase();

/** Decodes, parses and applies `contentSchema`. What has no decoder or parser passes. */
export function contentCheck(site: Site): Check<string> {
  const { contentEncodings, contentMediaTypes } = site.options;
  const encoding = nameAt(site, "contentEncoding");
  const mediaType = nameAt(site, "contentMediaType");
  const decode = encoding
    ? (getMember(contentEncodings, encoding) ?? getMember(DECODERS, encoding))
    : String;
  const parse: ContentParser | undefined =
    getMember(contentMediaTypes, mediaType) ??
    (/^application\/json$|\+json$/.test(mediaType) ? parseJson : undefined);
  const [schema] = site.subschemas("contentSchema");

  return (text, run) => {
    let decoded: string | Uint8Array | undefined;
    let value: unknown;
    try {
      decoded = decode?.(text);
      if (decoded !== undefined && parse) value = parse(decoded);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      if (decoded === undefined) return run.fail(failureOf("contentEncoding", { encoding }));
      run.within("contentMediaType");
      return run.fail(failureOf("contentMediaType", { mediaType }));
    }
    refusePromise(decoded, encoding);
    refusePromise(value, mediaType);
    if (decoded === undefined || !parse || !schema) return true;
    run.within("contentSchema");
    return run.apply(schema, value);
  };
}
