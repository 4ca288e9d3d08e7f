// Habits of learners that have another meaning, or none, in ASCII-Math. Each gives one more way to read an
// answer, and never takes one away.

type Rewrite = [pattern: RegExp, replacement: string];

const REWRITES: readonly Rewrite[] = [
  // A label that is not maths: `dy/dx =`, `f'(x) =`, `∠ABC =` or `Answer:`.
  [
    /^(?:\(?d ?[a-z]\)?\/\(?d ?[a-z]\)?|[a-z]['′’]+(?:\([a-z]\))?|(?:∠|\/_) ?[a-z]{1,3}) ?= ?|^\p{L}{4,} ?: ?/iu,
    '',
  ],
  // Letters of other alphabets that stand for x and y.
  [/(?<!\p{L})[хХس](?!\p{L})/gu, 'x'],
  [/(?<!\p{L})[уУص](?!\p{L})/gu, 'y'],
  // Other countries' names of functions.
  [/(?<![a-z])(arc)?ctg/g, '$1cot'],
  [/(?<![a-z])(arc)?tg/g, '$1tan'],
  [/(?<![a-z])sen(?=[ (a-z])/g, 'sin'],
  [/(?<![a-z])lg(?=[ (\d])/g, 'log'],
  [/log ?(\d+)\(/g, 'log_$1('],
  // Several equations with numbered letters, or with nothing but a space between them.
  [/(?<![a-z])([a-z]) ?([1-4])(?= ?=)/gi, '$1_$2'],
  [/(?<==[^=,;]*[\d)]) ?&? ?(?=[a-z](?:_\d)? ?=)/gi, ', '],
  [/^([^=<>]+)=>([^=<>]+)$/, '$1>=$2'],
  // Numbers.
  [/^(-?\d+) and (\d+\/\d+)$/, '$1 $2'],
  [/^(-?0)[·⋅](?=\d)/, '$1.'],
  [/^(-?\d+[.,]\d*?)(\d) ?(?:r|recurring)$/i, '$1bar($2)'],
  [/^% ?([\d.,]+)$/, '$1%'],
  [/^([\d.,]+) ?(?:thousand|千|천)$/i, '$1*10^3'],
  [/^([\d.,]+) ?[万만]$/, '$1*10^4'],
  [/^([\d.,]+) ?(?:millions?|millionen|mio)$/i, '$1*10^6'],
  [/(?<=\d) ?[比대] ?(?=\d)/g, ':'],
  // An x between two digits can only be a times sign.
  [/(?<=[\d²³]) ?[xX] ?(?=\d)/g, '*'],
  // Quantities.
  [/(?<=\d ?\p{L}+) and (?=\d)/gu, ' '],
  [/^(\d+) ?['′’] ?(\d\d?)$/, '$1 ft $2 in'],
  [/^(£ ?\d+\.\d\d) ?p$/, '$1'],
];

/** Rewrites whose result is no better a reading than the text that they start from. */
const SECOND_MEANINGS: readonly Rewrite[] = [
  [/(?<=\d ?)pounds?/i, '£'],
  [/(?<=^[-\d., °]*\d)(?:,| )(?=-?\d[-\d., °]*$)/g, ', '],
];

const SCALE_WORD =
  /(?:tens|hundred|thousand|illion|halves|thirds|quarters|ths|squared|cubed|percent|[千천万만])\w*$/i;

/** Returns the text, and then the other things that a learner may have meant by it. */
export function learnerSpellingsOf(text: string): string[] {
  const rewritten = REWRITES.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    text,
  );
  const others = SECOND_MEANINGS.map(([pattern, replacement]) => rewritten.replace(pattern, replacement));
  return [...new Set([text, rewritten, ...others])];
}

/** Returns the number of an answer such as `12 apples`, whose noun is not a unit that we know. */
export function countIn(text: string): string | undefined {
  if (SCALE_WORD.test(text)) return undefined;
  return /^(-?\d[\d., /]*?) ?(?:[a-z]{4,}|[^\P{L}a-zπ]+)$/iu.exec(text)?.[1];
}
