import { printParseErrorCode, visit } from 'jsonc-parser';
import { messageOf } from './error.ts';

/**
 * Says what is wrong with JSON text, and where. The message of `JSON.parse` does not always give a position.
 */
export function explainJson(text: string, error: unknown): string {
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): never => {
    const what = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SyntaxError(`${what} at line ${line + 1}, column ${column + 1}.`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (located) {
    if (located instanceof SyntaxError) return located.message;
  }
  return messageOf(error);
}
