/**
 * For a word in an entry's text, these are the other words that find it: US and UK terms and spellings, and
 * irregular plurals. Every language has them, because a tile's name is English.
 */
const VARIANTS: [word: RegExp, others: string][] = [
  [/trapezium/, 'trapezoid trapezia'],
  [/rhombus/, 'rhombi diamond'],
  [/rectangle/, 'oblong'],
  [/cuboid/, 'rectangular prism'],
  [/hedron/, '$`hedra'],
  [/metre/, '$`meter'],
  [/colour/, 'color'],
  [/neighbour/, 'neighboring'],
  [/labelled/, 'labeled'],
  [/disk/, 'disc'],
  [/doughnut/, 'donut'],
  [/radius/, 'radii'],
  [/vertices/, 'vertex'],
  [/axes/, 'axis cartesian plane'],
  [/abacus/, 'abaci rekenrek'],
  [/^die$|^dice$/, 'die dice number cube'],
  [/^note$/, 'bill banknote'],
  [/^penny$|^pence$/, 'penny pence'],
  [/^compass/, 'pair of compasses'],
  [/^set$/, 'drafting triangle'],
  [/^ruler$/, 'straightedge'],
  [/^clock$/, 'analog analogue'],
  [/^column$/, 'bar'],
  [/^pie$/, 'circle'],
  [/whisker/, 'boxplot and whiskers'],
  [/^factor/, 'factorization factorisation factoring'],
  [/^chart$/, 'graph'],
  [/^fraction-bar$/, 'strip wall'],
  [/^jack$/, 'knave'],
  [/^rook$/, 'castle'],
  [/^bulb$/, 'lightbulb lamp'],
  [/^stack$/, 'deck pack'],
];

/** In the US, coins are known by these names. */
const COIN_NAMES: Record<string, string> = { 1: 'penny', 5: 'nickel', 10: 'dime', 25: 'quarter' };

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function withVariants(text: string): string {
  const words = text.split(/[\s,:]+/);
  const variants = words.flatMap((word) =>
    VARIANTS.filter(([pattern]) => pattern.test(word)).map(([pattern, others]) =>
      word.replace(pattern, others),
    ),
  );
  const cents = /worth (\d+) (?:canadian )?cent/.exec(text)?.[1] ?? '';
  return [text, ...variants, COIN_NAMES[cents]].join(' ');
}

/** Returns whether the text has this word, or a word that it is the plural of. */
function hasWord(text: string, word: string): boolean {
  if (text.includes(word)) return true;
  if (word.length <= 3) return false;
  return [word.replace(/e?s$/, ''), word.replace(/ies$/, 'y')].some(
    (singular) => singular.length > 1 && text.includes(singular),
  );
}

/** Returns whether every word of the query is in the text, ignoring case, accents and hyphens. */
export function matches(query: string, text: string): boolean {
  const searched = withVariants(plain(text));
  return plain(query)
    .split(/[\s-]+/)
    .every((word) => hasWord(searched, word));
}
