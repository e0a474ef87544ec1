const UUID = /^[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}$/;

/** `uuid`: the string form of RFC 4122, of any version. */
export const uuid = (text: string): boolean => UUID.test(text);
