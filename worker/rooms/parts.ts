/** A character takes at most three bytes, so a part stays under 1 MB, well within the limit of a row. */
const MAX_PART_CHARS = 300_000;

const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit < 0xdc00;

/** Splits a text into parts that each fit a row. SQLite would replace half of a surrogate pair, so none is cut. */
export function partsOf(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = start + MAX_PART_CHARS;
    if (isHighSurrogate(text.charCodeAt(end - 1))) end--;
    parts.push(text.slice(start, end));
    start = end;
  }
  return parts;
}

/** Joins rows that are sorted by `part` within each text. It reads only as far as the caller does. */
export function* joined<Row extends { part: number; json: string }>(rows: Iterable<Row>): Generator<Row> {
  let whole: Row | undefined;
  for (const row of rows) {
    if (whole && row.part > 0) whole.json += row.json;
    else {
      if (whole) yield whole;
      whole = row;
    }
  }
  if (whole) yield whole;
}
