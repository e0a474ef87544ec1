import type { Format } from "@json-assay/core";

const numbers = (validate: (value: number | bigint) => boolean): Format => ({
  type: "number",
  validate,
});

const signed = (bound: number): Format =>
  numbers(
    (value) =>
      (typeof value === "bigint" || Number.isInteger(value)) && value >= -bound && value < bound,
  );

/** OpenAPI's `int32`. */
export const int32: Format = /* @__PURE__ */ signed(2 ** 31);

/** OpenAPI's `int64`. */
export const int64: Format = /* @__PURE__ */ signed(2 ** 63);

/** OpenAPI's `float`: within the range of single precision. */
export const float: Format = /* @__PURE__ */ numbers((value) =>
  Number.isFinite(Math.fround(Number(value))),
);

/** OpenAPI's `double`: within the range of double precision. */
export const double: Format = /* @__PURE__ */ numbers((value) => Number.isFinite(Number(value)));

/** OpenAPI's `byte`: padded base64 (RFC 4648). */
export const byte = (text: string): boolean =>
  text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
