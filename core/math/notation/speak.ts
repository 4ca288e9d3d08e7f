import type { Locale, MessageKey } from '../../locales/locale.ts';
import { baseNameOf, isMixed, isRule, type Mark, type Row, wholeNumberIn } from './notation.ts';
import { symbolFor } from './symbols.ts';

/** Screen readers know the other signs by their characters. */
const SPOKEN = new Map<string, MessageKey>([
  ['+', 'speech.plus'],
  ['-', 'speech.minus'],
  ['+-', 'speech.plusMinus'],
  ['*', 'speech.times'],
  ['xx', 'speech.times'],
  ['-:', 'speech.dividedBy'],
  ['//', 'speech.dividedBy'],
  ['=', 'speech.equals'],
  ['!=', 'speech.unequal'],
  ['~~', 'speech.about'],
  ['<', 'speech.less'],
  ['>', 'speech.greater'],
  ['<=', 'speech.atMost'],
  ['>=', 'speech.atLeast'],
  ['!', 'speech.factorial'],
  ['square', 'speech.blank'],
  ['vv', 'speech.or'],
  ['or', 'speech.or'],
  ['if', 'speech.if'],
  ['in', 'speech.in'],
  ['ZZ', 'speech.integers'],
  ['sin', 'speech.sin'],
  ['cos', 'speech.cos'],
  ['tan', 'speech.tan'],
  ['sum', 'speech.sum'],
  ['prod', 'speech.product'],
  ['int', 'speech.integral'],
]);

/** Returns the words that a teacher would read out. */
export function speak(notation: Row, locale: Locale): string {
  const { t } = locale;
  const isShort = (...rows: Row[]): boolean =>
    rows.every((row) => row.length === 1 && /number|symbol/.test(row[0]?.type ?? ''));

  function script({ base, sub, sup }: Mark & { type: 'script' }): string {
    const name = base ? one(base) : '';
    if (sub && sup && symbolFor(baseNameOf(base)).role === 'large')
      return t('speech.range', { name, from: say(sub), to: say(sup) });
    const lower = sub ? t('speech.sub', { base: name, index: say(sub) }) : name;
    if (!sup) return lower;
    const special = ({ 2: 'speech.squared', 3: 'speech.cubed' } as const)[wholeNumberIn(sup) as '2'];
    const key = special ?? (isShort(sup) ? 'speech.power' : 'speech.longPower');
    return t(key, { base: lower, power: say(sup) });
  }

  function one(mark: Mark): string {
    switch (mark.type) {
      case 'number':
        return mark.digits.replace('.', locale.decimalMark);
      case 'symbol': {
        const key = SPOKEN.get(mark.name);
        return key ? t(key) : symbolFor(mark.name).char;
      }
      case 'text':
        return mark.text.trim();
      case 'latex':
        return mark.source.replace(/[\\{}]+/g, ' ').trim();
      case 'fence':
        return t(mark.open === '|' ? 'speech.absolute' : 'speech.brackets', { body: say(mark.body) });
      case 'table': {
        const line = (cells: Row[]): string =>
          cells.flatMap((cell, column) => (isRule(mark.rows, column) ? [] : say(cell))).join(', ');
        return t('speech.table', { rows: mark.rows.map(line).join('; ') });
      }
      case 'fraction': {
        const key = isShort(mark.top, mark.bottom) ? 'speech.over' : 'speech.fraction';
        return t(key, { top: say(mark.top), bottom: say(mark.bottom) });
      }
      case 'root': {
        const body = say(mark.body);
        const root = mark.index
          ? t('speech.root', { index: say(mark.index), body })
          : t('speech.sqrt', { body });
        return isShort(mark.body) ? root : t('speech.endRoot', { root });
      }
      case 'styled':
        return mark.style === 'bar' ? t('speech.bar', { body: say(mark.body) }) : say(mark.body);
      case 'script':
        return script(mark);
    }
  }

  function say(row: Row): string {
    return row
      .map((mark, i) => (isMixed(row[i - 1], mark) ? `${t('speech.and')} ` : '') + one(mark))
      .join(' ');
  }

  return say(notation)
    .replace(/ ([,%°])/g, '$1')
    .replace(/,+/g, ',')
    .replace(/,$/, '');
}
