// Converts what stands between backticks to a tree of MathML, which may hold values, pills and blanks.
import { Parser } from 'htmlparser2';
import { MAX_DEPTH } from '../../base/limits.ts';
import { MathError } from '../../math/errors/error.ts';
import type { Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { readLatex } from '../../math/notation/read-latex.ts';
import { MAX_LENGTH } from '../../math/notation/tokens.ts';
import { writeMathml } from '../../math/notation/write-mathml.ts';
import { splitChoices } from '../blank-syntax.ts';
import { type Draft, draft, SLOT, setAttribute } from '../builder.ts';
import { aroundInputs, holdsInput } from './around-inputs.ts';
import { type CallName, replaceCalls, unquoted } from './calls.ts';
import { bracketValues } from './live-values.ts';
import { spaceSigns } from './signs.ts';
import { spaceWords, withTextQuoted, wordsIn } from './words.ts';

/** The class of an equation that is partly HTML. */
export const EQUATION = 'l-equation';

/** A matrix has commas or more brackets, so `[[3]]` is a blank and `[[1,2],[3,4]]` is not. */
const LIVE = new RegExp(String.raw`${SLOT.source}|\[\[[^[\],]{1,200}(?: \([^[\]]{1,200}\))?\]\]`, 'g');
/** Starts a quoted text that stands for a part which is not maths. */
const MARK = '\ufdd1';
const LATEX = /^\{(?:la)?tex\}/;
/** A single letter in braces names a language only before a word, since `{c} ∪ B` is a set. */
const CODE =
  /^\{(?:(?:py|python|js|javascript|ts|java|cpp|cs|go|rust|rb|jl|julia|sh|bash|html|css|json|sql|code|text)\} *|[cr]\} +(?=[a-z]{3}))(.+)/s;

class Formula {
  private readonly line: number;
  private readonly decimalMark: string;
  private readonly parts: Draft[] = [];

  constructor(line: number, decimalMark: string) {
    this.line = line;
    this.decimalMark = decimalMark;
  }

  read(source: string): Draft {
    const math = LATEX.test(source)
      ? this.latex(source.replace(LATEX, ''))
      : this.ascii(
          source.replace(LIVE, (written) => this.mark(this.live(written))),
          0,
        );
    bracketValues(math);
    spaceWords(math);
    spaceSigns(math);
    return math;
  }

  private mark(part: Draft): string {
    return `"${MARK}${this.parts.push(part) - 1}"`;
  }

  private latex(source: string): Draft {
    const notation = readLatex(source);
    // The reader keeps the commands that it does not know, and they would show as raw text.
    const [, unknown] = /"type":"latex","source":"\\\\(\w*)/.exec(JSON.stringify(notation)) ?? [];
    if (unknown !== undefined) throw new MathError('unexpected', { text: `\\${unknown}` });
    return this.mathml(notation);
  }

  private ascii(source: string, depth: number): Draft {
    if (depth > MAX_DEPTH) throw new MathError('tooDeep', { limit: MAX_DEPTH });
    const called = replaceCalls(source, (name, args) => {
      if (name !== 'root') return this.mark(this.call(name, args, depth));
      // ASCII-Math writes `root(3)(8)`, and published lessons also write `root(8, 3)`.
      const parts = args.map((part) => this.mark(this.row(part, depth)));
      return `root(${parts.reverse().join(')(')})`;
    });
    const marked = withTextQuoted(called);
    return this.mathml(readAscii(marked, { words: wordsIn(marked) }));
  }

  private row(source: string, depth: number): Draft {
    return draft('mrow', this.line, { children: this.ascii(source, depth + 1).children });
  }

  private inText(part: Draft): Draft {
    return draft('mtext', this.line, { children: [part] });
  }

  private blank(source: string, choices: string[]): Draft {
    const { line } = this;
    const children = choices.map((choice) =>
      draft('span', line, { children: [draft('#math', line, { source: choice })] }),
    );
    return draft('#blank', line, { source, children: choices.length > 1 ? children : [] });
  }

  private live(written: string): Draft {
    if (written.startsWith('$')) return this.inText(draft('#slot', this.line, { source: written }));
    const source = written.slice(2, -2);
    return this.inText(this.blank(source, splitChoices(source)));
  }

  private call(name: CallName, args: string[], depth: number): Draft {
    const { line } = this;
    const [first = '', second, third] = args;
    if (name === 'var')
      return this.inText(draft('#slot', line, { attributes: new Map([['expression', unquoted(first)]]) }));
    if (name === 'input' || name === 'blank') {
      const blank =
        name === 'blank' && second !== undefined
          ? this.blank(args.map((choice) => `\`${choice}\``).join('|'), args)
          : this.blank(unquoted(first), []);
      return this.inText({ ...blank, isNew: true });
    }
    const row = this.row(first, depth);
    setAttribute(row, name === 'reveal' ? 'when' : 'class', unquoted(second));
    if (name === 'pill') setAttribute(row, 'class', 'l-pill');
    if (name === 'pill' && unquoted(third)) setAttribute(row, 'href', `target:${unquoted(third)}`);
    // A fraction or a script must keep its number of children while a part of it is still hidden.
    return name === 'reveal' ? draft('mrow', line, { children: [row] }) : row;
  }

  private mathml(notation: Row): Draft {
    const { line, decimalMark, parts } = this;
    const root = draft('', line);
    const open = [root];
    new Parser(
      {
        onopentag(tag, attributes) {
          const element = draft(tag, line, { attributes: new Map(Object.entries(attributes)) });
          open.at(-1)?.children.push(element);
          open.push(element);
        },
        onclosetag: () => open.pop(),
        ontext(text) {
          const part = text.startsWith(MARK) && parts[Number(text.slice(1))];
          if (part) Object.assign(open.at(-1) ?? root, part);
          else open.at(-1)?.children.push(text);
        },
      },
      { xmlMode: true },
    ).end(writeMathml(notation, { decimalMark }));
    return root.children[0] as Draft;
  }
}

/** Throws a `MathError`. */
export function formulaDraft(written: string, line: number, decimalMark: string): Draft {
  const [, code] = CODE.exec(written) ?? [];
  if (code) return draft('code', line, { children: [code] });
  if (written.length > MAX_LENGTH) throw new MathError('tooLong', { limit: MAX_LENGTH });
  const math = new Formula(line, decimalMark).read(written.replace(/^\s*§/, ''));
  if (!holdsInput(math)) return math;
  return draft('span', line, {
    children: aroundInputs(math.children, line),
    attributes: new Map([['class', EQUATION]]),
  });
}
