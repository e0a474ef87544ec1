/** A file in a form. The handler gets `value`. */
export class Upload {
  readonly value: unknown;
  readonly size: number;
  readonly type: string;
  /** Absent where a parser has put the file on disk. */
  readonly bytes: Uint8Array | undefined;

  constructor(value: unknown, size: number, type: string, bytes: Uint8Array | undefined) {
    this.value = value;
    this.size = size;
    this.type = type;
    this.bytes = bytes;
  }
}

interface MulterFile {
  readonly fieldname: string;
  readonly size: number;
  readonly mimetype: string;
  readonly buffer?: Uint8Array;
}

/** The files that multer has taken out of a form. */
export function uploadsOf(request: object): [string, Upload][] {
  const { file, files } = request as { file?: MulterFile; files?: Record<string, MulterFile[]> };
  if (!file && !files) return [];
  return [file, ...Object.values(files ?? {}).flat()].flatMap((each) =>
    typeof each?.fieldname === "string"
      ? [[each.fieldname, new Upload(each, each.size, each.mimetype, each.buffer)]]
      : [],
  );
}

/** A part as @fastify/multipart attaches it to the body. */
interface FastifyPart {
  readonly fields?: object;
  readonly mimetype: string;
  readonly value?: unknown;
  readonly _buf?: Uint8Array;
}

/** One value of a field that a framework has parsed, as an Upload if it is a file. */
export function fromParsedField(value: unknown): unknown {
  if (value instanceof Uint8Array)
    return new Upload(value, value.length, "application/octet-stream", value);
  if (value instanceof Blob) return new Upload(value, value.size, value.type, undefined);
  const part = Object(value) as FastifyPart;
  // What a client can send has no cycle, and so cannot pose as a part.
  const siblings = Object.values(part.fields ?? {}).flat();
  if (!siblings.includes(part)) return value;
  return part._buf ? new Upload(part, part._buf.length, part.mimetype, part._buf) : part.value;
}

/** What a schema sees of bytes, so that `maxLength` counts them. */
export const standIn = (size: number): string => "\0".repeat(size);

const isSameFile = (a: Upload, b: Upload): boolean =>
  a.size === b.size && (a.bytes?.every((byte, at) => byte === b.bytes?.[at]) ?? false);

/** Below the surrogates, so that it counts as one character. */
const MARKS = 0xd800;

/** A stand-in that equals that of another file only if their bytes do, for `uniqueItems`. */
export function standInAmong(upload: Upload, all: readonly Upload[]): string {
  const first = all.findIndex((other) => other === upload || isSameFile(other, upload));
  return upload.size === 0 ? "" : String.fromCharCode(first % MARKS) + standIn(upload.size - 1);
}
