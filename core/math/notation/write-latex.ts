import { type Brackets, isRule, type Mark, type Row } from './notation.ts';
import { fenceNameOf, NAMED_FENCES, STYLES, symbolFor } from './symbols.ts';

export interface LatexOptions {
  decimalMark?: string;
  /** Writes for the editor, where boxes become placeholders to fill in and long numbers are not spaced out. */
  editing?: boolean;
}

const DELIMITERS: Record<string, string> = {
  '': '.',
  '{': '\\lbrace',
  '}': '\\rbrace',
  '[': '\\lbrack',
  ']': '\\rbrack',
  '⟨': '\\langle',
  '⟩': '\\rangle',
};

/** LaTeX's environments, by their brackets. */
export const MATRICES: Record<string, string> = {
  '': 'matrix',
  '()': 'pmatrix',
  '[]': 'bmatrix',
  '||': 'vmatrix',
  '{': 'cases',
};

function fenced({ open, close }: Brackets, body: string): string {
  const [, , left = DELIMITERS[open] ?? open, right = DELIMITERS[close] ?? close] =
    NAMED_FENCES[fenceNameOf(open) ?? ''] ?? [];
  return open || close ? `\\left${left} ${body}\\right${right} ` : body;
}

const escapeText = (text: string): string =>
  text.replace(/[\\{}$%#&_]/g, (char) => (char === '\\' ? '\\textbackslash ' : `\\${char}`));

export function writeLatex(notation: Row, { decimalMark = '.', editing }: LatexOptions = {}): string {
  const group = (row: Row): string => `{${row.length || !editing ? write(row) : '\\placeholder{}'}}`;

  function number(digits: string): string {
    const [whole = '', decimals] = digits.split('.');
    const spaced = editing || whole.length < 5 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, '\\,');
    return decimals === undefined ? spaced : spaced + (decimalMark === ',' ? '{,}' : '.') + decimals;
  }

  function sign(name: string): string {
    // The space keeps a list apart from a number with separators.
    if (name === ',') return decimalMark === ',' ? ';' : editing ? ',\\,' : ',';
    if (name === 'square' && editing) return '\\placeholder{}';
    return symbolFor(name).latex.replace(/\\[a-z]+$/i, '$& ');
  }

  function table(mark: Brackets & { rows: Row[][] }): string {
    const rules = mark.rows[0]?.map((_, column) => isRule(mark.rows, column)) ?? [];
    const body = mark.rows
      .map((cells) => cells.flatMap((cell, column) => (rules[column] ? [] : write(cell))).join('&'))
      .join('\\\\ ');
    const name = !rules.includes(true) && MATRICES[mark.open + mark.close];
    if (name) return `\\begin{${name}}${body}\\end{${name}}`;
    const columns = rules.map((rule) => (rule ? '|' : 'c')).join('');
    return fenced(mark, `\\begin{array}{${columns}}${body}\\end{array}`);
  }

  function one(mark: Mark): string {
    switch (mark.type) {
      case 'number':
        return number(mark.digits);
      case 'symbol':
        return sign(mark.name);
      case 'text':
        return `\\text{${escapeText(mark.text)}}`;
      case 'latex':
        return `${mark.source} `;
      case 'fence':
        // Without the braces, TeX would leave a gap in f(x).
        return editing ? fenced(mark, write(mark.body)) : `{${fenced(mark, write(mark.body))}}`;
      case 'table':
        return table(mark);
      case 'fraction':
        return `\\frac${group(mark.top)}${group(mark.bottom)}`;
      case 'root':
        return `\\sqrt${mark.index ? `[${write(mark.index)}]` : ''}${group(mark.body)}`;
      case 'styled':
        return `${STYLES[mark.style]?.latex[0]}${group(mark.body)}`;
      case 'script': {
        const base = mark.base ? one(mark.base) : '';
        const braced = !base || mark.base?.type === 'script' || /(\\circ}|')$/.test(base);
        return `${braced ? `{${base}}` : base}${mark.sub ? `_${group(mark.sub)}` : ''}${mark.sup ? `^${group(mark.sup)}` : ''}`;
      }
    }
  }

  function write(row: Row): string {
    return row
      .map(one)
      .reduce((left, right) => left + (/\d$/.test(left) && /^\d/.test(right) ? '\\;{}' : '') + right, '');
  }

  return write(notation).trim();
}
