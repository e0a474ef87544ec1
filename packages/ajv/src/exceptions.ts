import { brand } from "@json-assay/core/internal";
import type { ErrorObject } from "./types.ts";

/** What the promise of an `$async` schema rejects with, for invalid data. */
export class ValidationError extends Error {
  readonly errors: Partial<ErrorObject>[];
  readonly ajv = true;
  readonly validation = true;

  constructor(errors: Partial<ErrorObject>[]) {
    super("validation failed");
    this.errors = errors;
  }

  static {
    brand(ValidationError, "AjvValidationError");
  }
}

/** Thrown for a reference that leads nowhere. */
export class MissingRefError extends Error {
  /** The reference, resolved against its base. */
  readonly missingRef: string;
  /** The same without its fragment. */
  readonly missingSchema: string;

  /** @internal */
  constructor(baseId: string, reference: string, missingRef: string) {
    super(`can't resolve reference ${reference} from id ${baseId || "#"}`);
    this.missingRef = missingRef;
    this.missingSchema = missingRef.replace(/#.*/s, "");
  }

  static {
    brand(MissingRefError, "AjvMissingRefError");
  }
}
