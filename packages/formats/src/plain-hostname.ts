const LABELS = /^(?!-)[a-zA-Z\d-]{1,63}(?<!-)(?:\.(?!-)[a-zA-Z\d-]{1,63}(?<!-))*$/;

/** Letters, digits and hyphens as RFC 1123 has them, which is `hostname` up to draft 6. */
export const plainHostname = (text: string): boolean => text.length <= 253 && LABELS.test(text);
