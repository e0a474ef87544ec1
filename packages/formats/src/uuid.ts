// Spelt out digit by digit, which engines match faster than a counted loop.
const digits = (count: number): string => "[\\da-fA-F]".repeat(count);
const UUID = /* @__PURE__ */ (() => new RegExp(`^${[8, 4, 4, 4, 12].map(digits).join("-")}$`))();

/** `uuid`: the string form of RFC 4122, of any version. */
export const uuid = (text: string): boolean => UUID.test(text);
