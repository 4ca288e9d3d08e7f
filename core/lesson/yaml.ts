import { isMap, isScalar, parseDocument } from 'yaml';
import { messageOf } from '../base/error.ts';
import { lineFinder } from './text.ts';
import type { Warn } from './warnings.ts';

/**
 * The top-level entries by name, each with the line that it starts on. Every scalar is text, so `id: 01`
 * keeps its zero.
 */
export type Entries = Map<string, { value: unknown; line: number }>;

/** An entry starts at each line that is not indented. */
const ENTRY_START = /^(?=[^\s#\-\]}])/m;

function read(text: string, firstLine: number, warn: Warn): Entries | undefined {
  const lineAt = lineFinder(text, firstLine);
  try {
    const doc = parseDocument(text, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'error',
    });
    const [error] = doc.errors;
    if (error) warn(lineAt(Math.min(error.pos[0], text.trimEnd().length)), 'yaml', { reason: error.message });
    else if (isMap(doc.contents)) {
      const values = doc.toJS();
      const keys = doc.contents.items.map(({ key }) => key).filter((key) => isScalar(key));
      return new Map(
        keys.map((key) => [String(key), { value: values[String(key)], line: lineAt(key.range?.[0] ?? 0) }]),
      );
    } else if (doc.contents) warn(firstLine, 'notFields');
    else return new Map();
  } catch (error) {
    // The parser throws for aliases that multiply without end, and for nesting deeper than the stack.
    warn(firstLine, 'yaml', { reason: messageOf(error) });
  }
  return undefined;
}

/** An entry that is bad YAML is reported, and the other entries are still read. */
export function readYaml(text: string, firstLine: number, warn: Warn): Entries {
  const whole = read(text, firstLine, () => {});
  if (whole) return whole;
  const entries: Entries = new Map();
  let line = firstLine;
  for (const part of text.split(ENTRY_START)) {
    for (const [name, entry] of read(part, line, warn) ?? []) entries.set(name, entry);
    line += part.split('\n').length - 1;
  }
  return entries;
}
