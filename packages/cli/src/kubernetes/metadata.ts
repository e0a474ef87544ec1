// `metadata`, which the API server checks for itself.

const matching = (pattern: string, maxLength: number, patternErrorMessage: string) => ({
  pattern,
  maxLength,
  patternErrorMessage,
});

const LABEL = "[a-z0-9](?:[-a-z0-9]*[a-z0-9])?";
const SUBDOMAIN = `${LABEL}(?:\\.${LABEL})*`;
const WORD = "[A-Za-z0-9](?:[-\\w.]{0,61}[A-Za-z0-9])?";

const text = { type: ["string", "null"] };
const keyOf = (prefix: string) =>
  matching(`^(?:${prefix}/)?${WORD}$`, 317, 'expected a key such as "name" or "example.com/name"');
const textsBy = (propertyNames: object, value: object = {}) => ({
  type: ["object", "null"],
  patternProperties: { [(propertyNames as { pattern: string }).pattern]: { ...text, ...value } },
  additionalProperties: false,
});

const SET_BY_SERVER =
  "uid resourceVersion generation selfLink creationTimestamp deletionTimestamp deletionGracePeriodSeconds managedFields ownerReferences";

/** That of a resource inside another, which needs no name. */
export const EMBEDDED_METADATA = {
  type: "object",
  properties: {
    ...Object.fromEntries(SET_BY_SERVER.split(" ").map((name) => [name, {}])),
    name: text,
    generateName: text,
    namespace: {
      ...text,
      ...matching(`^(?:${LABEL})?$`, 63, 'expected lower-case letters, digits and "-"'),
    },
    labels: textsBy(
      keyOf(SUBDOMAIN),
      matching(
        `^(?:${WORD})?$`,
        63,
        'expected letters and digits, with "-", "_" or "." between them',
      ),
    ),
    annotations: textsBy(keyOf(SUBDOMAIN.replaceAll("a-z", "a-zA-Z"))),
    finalizers: { type: ["array", "null"], items: { type: "string" } },
  },
  additionalProperties: false,
};

export const METADATA = {
  ...EMBEDDED_METADATA,
  properties: {
    ...EMBEDDED_METADATA.properties,
    name: {
      type: "string",
      ...matching(
        `^${SUBDOMAIN}$`,
        253,
        'expected lower-case letters and digits, with "-" or "." between them',
      ),
    },
  },
  anyOf: [{ required: ["name"] }, { required: ["generateName"] }],
};
