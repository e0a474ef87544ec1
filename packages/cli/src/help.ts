export const HELP = `Usage:
  json-assay validate [-s SCHEMA] [FILE or GLOB ...]   Validate data files
  json-assay check-schema SCHEMA ...                   Check schemas themselves
  json-assay compile SCHEMA ... [-o FILE.mjs]          Generate a standalone module
  json-assay bundle SCHEMA [-o FILE.json]              Make one self-contained schema

validate reads standard input for "-" or no file, and uses each document's own
$schema when -s is absent.

Options:
  -s, --schema SCHEMA   A file or URL, which may end in a #/pointer
      --format NAME     Read data as json, jsonc, yaml, toml or jsonl
      --output NAME     text (default), github, flag, basic, strict_basic, terse,
                        data_only, detailed or verbose
  -o, --out FILE        Write here instead of to standard output
      --no-formats      Do not assert "format"
      --dialect NAME    For schemas without $schema (default draft2020-12)
      --ref FILE        Register further schemas, by path or glob; repeatable
      --fetch PREFIX    Allow fetching from this origin or URL prefix; repeatable
      --strict          Refuse unknown keywords and untidy schemas
      --unknown-formats refuse
                        Refuse a "format" that nothing defines
  -h, --help
  -v, --version

Exit status: 0 valid, 1 invalid, 2 wrong usage, an unreadable file or a bad schema.`;
