import { IPV4, IPV6 } from "./ajv-formats.generated.ts";

/** `ipv4`: a dotted quad without leading zeros (RFC 2673). */
export const ipv4 = (text: string): boolean => IPV4.test(text);

/** `ipv6`: an address of RFC 4291, without a zone. */
export const ipv6 = (text: string): boolean => IPV6.test(text);
