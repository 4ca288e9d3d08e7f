// Rewrites the ways in which people write maths into the ASCII-Math that the parser reads. A text that has
// several meanings, such as `2e-1`, gives several spellings, with the likeliest first.

/** Words of one letter are also variables, so they count only between two relations. */
const CONNECTIVES = [
  {
    operator: 'or',
    words: 'or|oder|ou|oppure|of|atau|või|или|либо|أو|او',
    joined: '或者|或|또는',
    letters: 'o|ó|u',
  },
  { operator: 'and', words: 'and|und|et|en|dan|ja|и|و', joined: '并且|且|和|그리고', letters: 'y|e' },
];

/** The languages in whose schools `0,1(6)` is a recurring decimal, and never a product. */
const BRACKETS_RECUR = /^(?:ru|et|pt|pl|uk|ro|bg)\b/;

const BALANCED = String.raw`(?:[^\][()]|\([^()]*\))+?`;
const OUTWARD_BRACKETS = new RegExp(String.raw`([\][])(${BALANCED}[,;]${BALANCED})([\][])`, 'g');
const E_NOTATION = /(?<![\d.^_])(\d+(?:[.,]\d+)?|\.\d+)[eE]([-+]?\d{1,3})(?![\d.\p{L}^(])/gu;
const NAMED_ACCENT = /(?<![a-z])(?:dot|hat) ?(?:\(\d+\)|\d)/g;
const ACCENTED_PERIOD = /(\d)[.,](\d*?) ?(\d\p{Mn}(?:[\d \p{Mn}]*\p{Mn})?)/gu;
const RECURRING_IN_BRACKETS = /(\d)[.,](\d*)\((\d+)\)/g;

function withConnectives(source: string): string {
  // Release 5.1.0 stored these words with a space inside when they were typed in a maths field.
  let text = source.replace(/(?<=[=<>].*)(o r|a nd)(?=.*[=<>])/g, (word) => ` ${word.replace(' ', '')} `);
  for (const { operator, words, joined, letters } of CONNECTIVES) {
    const word = `(?<=\\S)(?:,? |(?<=[\\d)]))(?:${words})(?: |(?=[a-z] ?[=<>≤≥]))|(?<=\\S) ?(?:${joined}) ?`;
    const letter = `(?<=[=<>≤≥].*[^-+*/=<>≤≥]) (?:${letters}) (?=[\\p{L}\\d].*[=<>≤≥]|-[\\d.,]+ ?[<≤]|[a-z] ?=)`;
    text = text.replace(new RegExp(`${word}|${letter}`, 'giu'), ` ${operator} `);
  }
  return text.replace(/ {2,}/g, ' ');
}

function withIntervals(text: string): string {
  const intervals = text
    .replace(/\bi ?nf(?:i ?nity|ty)?\b/gi, 'oo')
    .replace(OUTWARD_BRACKETS, (_, open: string, inside: string, close: string) =>
      [open === ']' ? '(' : open, inside, close === '[' ? ')' : close].join(''),
    )
    // German schools write a point as (2|3).
    .replace(/\(([^()|]+)\|([^()|]+)\)/g, '($1;$2)')
    .replace(/\bRR\b/g, 'ℝ')
    .replace(/^O\/$|(?<== ?)O\/$|Ø/g, '∅');
  return /[,;]/.test(intervals) ? intervals.replace(/(?<=[)\]}]) ?u ?(?=[([{])/gi, ' uu ') : intervals;
}

/** Finds the period in digits such as `1666`, where it must be written out twice, or three times if it is one digit. */
function withPeriod(digits: string): string | undefined {
  const [, start, period] = /^(\d*?)(\d+?)\2+$/.exec(digits) ?? [];
  const isClear = start !== undefined && period && digits.length - start.length >= 3;
  return isClear ? `${start}bar(${period})` : undefined;
}

/** Rewrites a recurring decimal that has dots, an arc or a line over its digits, or that ends in an ellipsis. */
function withRecurringBars(text: string): string {
  return text
    .replace(NAMED_ACCENT, (mark) => mark.replace(/\D/g, '').replace(/\d/g, '$&\u0307'))
    .replace(
      ACCENTED_PERIOD,
      (_, units: string, start: string, period: string) =>
        `${units}.${start}bar(${period.replace(/\D/g, '')})`,
    )
    .replace(/(\d)[.,](\d+) ?(?:\.\.\.|…)/g, (written, units: string, digits: string) => {
      const decimals = withPeriod(digits);
      return decimals ? `${units}.${decimals}` : written;
    });
}

function withSigns(text: string): string {
  return text
    .replace(/^(?:=|≈|~~) ?(?=.)|(?<=[^.])[.。]$/g, '')
    .replace(/\+\/?-/g, '±')
    .replace(/≈|~~/g, '=')
    .replace(/=</g, '<=')
    .replace(/<>/g, '!=')
    .replace(/(?<=\d) ?[xXх] ?(?=10 ?[\^⁰¹²³⁴-⁹⁻])/g, '*')
    .replace(
      /(?<=\d) ?(?:degrees?|° ?rees?|grad(?:os|i)?|degrés?|graus|graden|градус(?:а|ов)?|度|도)(?! ?[cf])(?!\p{L})/giu,
      '°',
    )
    .replace(/(?<=\d) ?(?:per ?cent|prozent)\b/gi, '%')
    .replace(/(?<=\d) to (?=\d)/g, ':');
}

/** Returns the text with its decimal commas as points, and without the points that group its thousands. */
export function withDecimalPoints(text: string): string {
  return text
    .replace(/\d{1,3}(?:\.\d{3})+(?=,\d)/g, (whole) => whole.replaceAll('.', ''))
    .replace(/(?<=\d),(?=\d| ?bar)/g, '.');
}

/** `language` is a BCP 47 tag. The text has already been through `plainText`. */
export function spellingsOf(source: string, language: string): string[] {
  const text = withIntervals(withConnectives(withSigns(withRecurringBars(source))));
  const recurring = text.replace(RECURRING_IN_BRACKETS, '$1.$2bar($3)');
  const mayBeProduct = !BRACKETS_RECUR.test(language) && !/\d[.,]\(/.test(text);
  const spellings = (mayBeProduct ? [recurring, text] : [recurring]).flatMap((spelling) => [
    spelling.replace(
      E_NOTATION,
      (_, digits: string, power: string) => `(${withDecimalPoints(digits)}*10^(${power}))`,
    ),
    spelling,
  ]);
  return [...new Set(spellings)];
}
