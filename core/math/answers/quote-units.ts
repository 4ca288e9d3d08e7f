// Finds the units in a text and puts them in quotes, so that the parser keeps each whole: `5 mm` becomes `5"mm"`.

import { readUnit } from './units.ts';

const MAX_UNIT_LENGTH = 32;
const UNIT_START = /[\p{L}\p{Sc}°]/u;
const UNIT_CHARACTERS = /^[\p{L}\p{Sc}°\d ./*·⋅^()¹²³⁴⁻-]+/u;
const AFTER_UNIT = /^(?: ?(?:$|[,;:)\]}±=<>≤≥])| ?\d| (?:or|and) )/;
const NUMBER_END = /(?:[\d)π¼-¾⅐-⅞⁰¹²³⁴-⁹]|pi)$/;
const AMOUNT = String.raw`\.?\d(?:(?:[\d.,]| (?=\d{3}))*\d)?(?:/\d+)?`;
const CURRENCY_FIRST = new RegExp(
  String.raw`(?<!\d ?)(R\$|US\$|\bRp\.?|\bRs\.?|\bCHF|\p{Sc}) ?(-?${AMOUNT})`,
  'gu',
);
/** The maths field makes a fraction of `60 km/h`, with the number above the line. */
const QUANTITY_OVER_UNIT = /\(([^()]*\d[^()]*[\p{L}²³](?:\^\d)?)\)\/(?=\(?\p{L})/gu;

export interface Quoted {
  text: string;
  /**
   * How surely the letters are units. They are `certain` in `5 mm`, `likely` in `5mm` and `5 m`, and only
   * `possible` in `5m`.
   */
  certainty: 'certain' | 'likely' | 'possible';
}

/** Returns the longest unit that starts the text and ends its quantity. */
function leadingUnit(text: string, anyCase: boolean): string | undefined {
  const run = UNIT_CHARACTERS.exec(text.slice(0, MAX_UNIT_LENGTH))?.[0] ?? '';
  for (let length = run.length; length > 0; length--) {
    const unit = run.slice(0, length);
    const rest = text.slice(length);
    const splitsNumber = / \d/.test(unit) || (/\d$/.test(unit) && /^\d/.test(rest));
    if (!splitsNumber && !unit.endsWith(' ') && AFTER_UNIT.test(rest) && readUnit(unit, anyCase)) return unit;
  }
  return undefined;
}

/**
 * Returns the text with its units in quotes, or `undefined` if it has none. A learner's text is read more
 * freely than an author's: a unit may have any letter case, and may follow a letter without a space.
 */
export function quoteUnits(source: string, isLearners: boolean): Quoted | undefined {
  const text = source
    .replace(QUANTITY_OVER_UNIT, (fraction, top: string) =>
      /[-+]/.test(top.slice(1)) ? fraction : `${top}/`,
    )
    .replace(CURRENCY_FIRST, '$2 $1');
  let quoted = '';
  let certainty: Quoted['certainty'] | undefined;
  for (let at = 0; at < text.length; ) {
    const before = text.slice(0, at).trimEnd();
    const isSpaced = before.length < at;
    const followsNumber = NUMBER_END.test(before);
    const followsLetter = /[a-z]$/i.test(before) && /\d|\(/.test(before) && (isSpaced || isLearners);
    const mayStart = UNIT_START.test(text.charAt(at)) && (followsNumber || followsLetter);
    const unit = mayStart ? leadingUnit(text.slice(at), isLearners) : undefined;
    const isLetter = /^[a-z](?:\^?\d|[²³])?$/i.test(unit ?? '');
    if (!unit || (isLetter && !followsNumber)) {
      quoted += text.charAt(at++);
      continue;
    }
    if (/[^\x20-\x7e²³]|\$/.test(unit) || (isSpaced && !isLetter)) certainty = 'certain';
    else if (certainty !== 'certain' && (isSpaced || !isLetter)) certainty = 'likely';
    certainty ??= 'possible';
    quoted += `"${unit}"`;
    at += unit.length;
  }
  return certainty && { text: quoted, certainty };
}
