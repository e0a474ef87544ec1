export const HELP = `Usage:
  json-assay validate [-s SCHEMA] [PATH ...]       Validate data files
  json-assay check-schema SCHEMA ...               Check schemas themselves
  json-assay lint SCHEMA ...                       Find mistakes in schemas
  json-assay compile SCHEMA ... [-o FILE.mjs]      Generate a standalone module
  json-assay types SCHEMA ... [-o FILE.ts]         Generate TypeScript types
  json-assay bundle SCHEMA [-o FILE.json]          Make one self-contained schema

A PATH is a file, a folder, a glob, a !glob to leave out, or "-" for standard
input. A file's schema comes from -s, its own $schema or comment, the nearest
json-assay.json, --kubernetes, or a catalog, in that order.

Data:
  -s, --schema SCHEMA    A file or URL, which may end in a #/pointer; repeatable
      --catalog CATALOG  A file, a URL or "schemastore"; repeatable
      --kubernetes SOURCE
                         CustomResourceDefinitions, or a path or URL with {kind},
                         {group}, {version} or {suffix}; repeatable
      --format NAME      json, jsonc, json5, strict-json, yaml, toml or jsonl
      --strict-json      Refuse comments and trailing commas in .json files
      --skip-tagged      Leave values with YAML tags such as !Ref unjudged

Output:
      --output NAME      text (default), json, sarif, github, flag, basic,
                         strict_basic, terse, data_only, detailed or verbose
  -q, --quiet            Print only what is wrong, and warnings
      --verbose          List each file with its schema, or why it was skipped
  -o, --out FILE         For compile, types and bundle: write here
      --check            Write nothing, and fail if that file is stale
      --no-advice        For compile: plain issues, and a smaller bundle
      --coerce-types     For compile: read text as the numbers or booleans wanted

Schemas:
      --no-formats       Do not assert "format"
      --ignore-format NAME
                         Do not assert this one; repeatable
      --ignore-rule NAME For lint and check-schema: switch a rule off; repeatable
      --unknown-formats refuse
                         Refuse a "format" that nothing defines
      --strict           Refuse unknown keywords and untidy schemas
      --dialect NAME     For schemas without $schema (default draft2020-12)
      --read-as [OLD=]NEW
                         Read all schemas, or those of one draft, as another
      --ref FILE         Register further schemas, by path or glob; repeatable
      --map PREFIX=DIR   Read the URLs under a prefix from a folder; repeatable

Fetching:
      --fetch PREFIX     Allow fetching from this origin or URL prefix; repeatable
      --offline          Use only what has been fetched before
      --cache DIR        Keep what is fetched here
      --skip-unreachable Only warn of a schema that cannot be fetched
      --header ORIGIN=NAME:VARIABLE
                         Send that origin a header from the environment; repeatable
      --max-bytes SIZE   The largest download, such as 20M (default 5M)

  -h, --help
  -v, --version

Exit status: 0 valid, 1 invalid or stale, 2 wrong usage, an unreadable file,
a bad schema, or nothing to check.`;
