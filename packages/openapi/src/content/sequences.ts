// The media types that OpenAPI 3.2 models as arrays.

/** The JSON texts in a sequence, if the type is one of JSON values. */
export function jsonTextsIn(essence: string): ((text: string) => string[]) | undefined {
  const separator = /[/+]json-seq$/.test(essence)
    ? "\x1e"
    : /^application\/(?:x-)?(?:jsonl|jsonlines|ndjson)$/.test(essence) && "\n";
  return separator
    ? (text) => text.split(separator).filter((each) => each.trim() !== "")
    : undefined;
}

export const EVENT_STREAM = "text/event-stream";

/** Server-sent events, by the HTML standard's rules: comments, unknown fields and an unfinished event are left out. */
export function eventsIn(text: string): Record<string, unknown>[] {
  const events: Record<string, unknown>[] = [];
  let event: Record<string, unknown> = {};
  for (const line of text.split(/\r\n?|\n/).slice(0, -1)) {
    const [, field, value = ""] = /^([^:]*)(?:: ?(.*))?$/s.exec(line) ?? [];
    if (field === "data") event.data = event.data === undefined ? value : `${event.data}\n${value}`;
    else if (field === "event" || (field === "id" && !value.includes("\0"))) event[field] = value;
    else if (field === "retry" && /^\d{1,15}$/.test(value)) event.retry = Number(value);
    else if (line === "" && Object.keys(event).length > 0) {
      events.push(event);
      event = {};
    }
  }
  return events;
}

export const isSequence = (essence: string): boolean =>
  essence === EVENT_STREAM || jsonTextsIn(essence) !== undefined;
