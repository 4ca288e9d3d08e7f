// Finds the calls in a formula that are not maths, such as `input(3)` and `pill(x, "red")`.
import { MathError } from '../../math/errors/error.ts';

export type CallName = 'input' | 'blank' | 'pill' | 'var' | 'class' | 'reveal' | 'root';

const QUOTED_OR_CALL = /"[^"]*"|(?<!\p{L})(input|blank|pill|var|class|reveal|root)\(/gu;

/** Reads the arguments that start at `start`, and returns them with the index after their closing bracket. */
function argumentsAt(source: string, start: number): { args: string[]; end: number } {
  const args = [''];
  let depth = 0;
  let isQuoted = false;
  for (let at = start; at < source.length; at++) {
    const char = source.charAt(at);
    if (char === '"') isQuoted = !isQuoted;
    else if (!isQuoted && '([{'.includes(char)) depth++;
    else if (!isQuoted && ')]}'.includes(char)) depth--;
    if (depth < 0) return { args: args.map((text) => text.trim()), end: at + 1 };
    if (char === ',' && !depth && !isQuoted) args.push('');
    else args[args.length - 1] += char;
  }
  throw new MathError('unclosed', { text: isQuoted ? '"' : '(' }, start - 1);
}

/** Replaces each outermost call with the text that `replace` returns. Throws a `MathError`. */
export function replaceCalls(source: string, replace: (name: CallName, args: string[]) => string): string {
  const pattern = new RegExp(QUOTED_OR_CALL);
  let result = '';
  let copied = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    if (!match[1]) continue;
    const { args, end } = argumentsAt(source, pattern.lastIndex);
    result += source.slice(copied, match.index) + replace(match[1] as CallName, args);
    copied = end;
    pattern.lastIndex = end;
  }
  return result + source.slice(copied);
}

export const unquoted = (text = ''): string => /^"([^"]*)"$/.exec(text)?.[1] ?? text;
