import { escapeXml } from '../../base/escape.ts';
import { type Brackets, baseNameOf, isRule, type Mark, type Row } from './notation.ts';
import { STYLES, symbolFor } from './symbols.ts';

const tag = (name: string, content: string, attributes = ''): string =>
  `<${name}${attributes}>${content}</${name}>`;
const token = (name: string, text: string): string => tag(name, escapeXml(text));

function fenced({ open, close }: Brackets, body: string): string {
  return tag('mrow', (open && token('mo', open)) + body + (close && token('mo', close)));
}

/** Writes a `<math>` element in MathML Core, which browsers draw and screen readers read natively. */
export function writeMathml(notation: Row, { decimalMark = '.', block = false } = {}): string {
  const row = (marks: Row): string => tag('mrow', marks.map(one).join(''));

  function sign(name: string): string {
    const { char, role } = symbolFor(name === ',' && decimalMark === ',' ? ';' : name);
    if (role === 'function') return `${token('mi', char)}<mo rspace="0.17em">&#x2061;</mo>`;
    return token(role === 'letter' ? 'mi' : 'mo', char);
  }

  function table(rows: Row[][]): string {
    const cell = (marks: Row, column: number): string =>
      isRule(rows, column)
        ? tag('mtd', '', ' style="padding:0;border-left:thin solid"')
        : tag('mtd', row(marks));
    return tag('mtable', rows.map((cells) => tag('mtr', cells.map(cell).join(''))).join(''));
  }

  function one(mark: Mark): string {
    switch (mark.type) {
      case 'number':
        return token('mn', mark.digits.replace('.', decimalMark));
      case 'symbol':
        return sign(mark.name);
      case 'text':
        return token('mtext', mark.text.replace(/^ | $/g, '\u00a0'));
      case 'latex':
        return token('mtext', mark.source);
      case 'fence':
        return fenced(mark, row(mark.body));
      case 'table':
        return fenced(mark, table(mark.rows));
      case 'fraction':
        return tag('mfrac', row(mark.top) + row(mark.bottom));
      case 'root':
        return mark.index ? tag('mroot', row(mark.body) + row(mark.index)) : tag('msqrt', row(mark.body));
      case 'styled': {
        const { accent, variant } = STYLES[mark.style] ?? {};
        if (accent) return tag('mover', row(mark.body) + token('mo', accent), ' accent="true"');
        return tag('mrow', row(mark.body), ` style="${variant}"`);
      }
      case 'script': {
        const [below, above] = /^(sum|prod|lim)$/.test(baseNameOf(mark)) ? ['under', 'over'] : ['sub', 'sup'];
        const parts = [mark.base ? [mark.base] : [], mark.sub, mark.sup].map((part) =>
          part ? row(part) : '',
        );
        return tag(`m${mark.sub ? below : ''}${mark.sup ? above : ''}`, parts.join(''));
      }
    }
  }

  return tag('math', notation.map(one).join(''), block ? ' display="block"' : '');
}
