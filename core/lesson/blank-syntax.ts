// Divides what is between `[[` and `]]` into choices, or into a solution and its hints.

/** Splits at the bars that are not in maths. */
export const splitAtBars = (source: string): string[] =>
  source
    .replace(/`[^`]*`/g, (maths) => maths.replaceAll('|', '\0'))
    .split(/\\?\|/)
    .map((choice) => choice.replaceAll('\0', '|').replace(/\s+/g, ' ').trim());

/** Returns the index of the bracket that the last character closes, or -1. */
function openingBracket(text: string): number {
  let depth = 0;
  for (let at = text.length - 1; at >= 0 && text.endsWith(')'); at--) {
    if (text[at] === ')') depth++;
    else if (text[at] === '(' && --depth === 0) return at;
  }
  return -1;
}

/** Whether the bracket of `3 (x + 1)` is a factor. That of `9 (3 × 3)` or of `9 (Add 3)` is a hint. */
function isFactor(before: string, inside: string): boolean {
  const isAlgebra = (text: string): boolean =>
    /^(?:[\d\s+\-−*×/^=<>()²³π√]|\.(?=\d)|[a-zA-Z](?![a-zA-Z]))+$/.test(
      text.replace(/sqrt|sin|cos|tan|ln|pi|(?<![a-z])(?:xy|ab)(?![a-z])/g, 'π'),
    );
  const isSum = !/[a-zA-Zπ]/.test(inside.replace(/\d ?x ?\d/g, '')) && /^[-−\d.,/ ]+$/.test(before);
  return isAlgebra(before) && isAlgebra(inside) && !isSum && !inside.includes('=');
}

/** Divides `100 (A hint. | Another.)` into the solution and its hints. */
export function splitHints(source: string): { solution: string; hints: string[] } {
  const text = source.replace(/\s+/g, ' ').trim();
  const matching = openingBracket(text);
  // A hint may have a bracket without a partner, as in a smiley.
  const start = matching < 0 && text.endsWith(')') ? text.lastIndexOf(' (') + 1 : matching;
  if (text[start - 1] !== ' ' || isFactor(text.slice(0, start), text.slice(start + 1, -1)))
    return { solution: text, hints: [] };
  return {
    solution: text.slice(0, start - 1),
    hints: splitAtBars(text.slice(start + 1, -1)).filter(Boolean),
  };
}

/** Returns the choices of a blank, or its whole text if it is one to type into. */
export function splitChoices(source: string): string[] {
  const text = source.replace(/\s+/g, ' ').trim();
  const start = openingBracket(text);
  const hasOnlyHintBars = text[start - 1] === ' ' && splitAtBars(text.slice(0, start)).length === 1;
  return hasOnlyHintBars ? [text] : splitAtBars(text);
}
