// Writes an answer back as text, with the structure that it was read with.

import { RELATIONS, spellingIn } from '../expression.ts';
import { writeAscii } from '../notation/write-ascii.ts';
import { print } from '../print.ts';
import type { Answer, Compound, Value } from './answer.ts';

const SEPARATORS: Record<Compound['kind'], string> = {
  set: ', ',
  list: ', ',
  ratio: ' : ',
  union: ' ∪ ',
  difference: ' \\ ',
  and: ' and ',
  or: ' or ',
};

function writeValue({ expr, written, units }: Value): string {
  const amounts = written.length ? written.map((row) => writeAscii(row).replace(/^\+/, '')) : [print(expr)];
  return amounts
    .map((amount, index) => {
      const unit = units[index]?.text;
      if (!unit) return amount;
      return /^[$£€¥]$/.test(unit) ? unit + amount : `${amount} ${unit}`;
    })
    .join(' ');
}

/** Returns ASCII-Math that a learner could type. It leaves out tolerances. */
export function writeAnswer(answer: Answer): string {
  if (answer.kind === 'value') return writeValue(answer);
  if (answer.kind === 'member') return `${answer.name} ∈ ${writeAnswer(answer.of)}`;
  if (answer.kind === 'relation')
    return [writeAnswer(answer.left), spellingIn(RELATIONS, answer.op), writeAnswer(answer.right)].join(' ');
  const items = answer.items.map(writeAnswer);
  if (answer.kind === 'tuple')
    return answer.brackets.charAt(0) + items.join(', ') + answer.brackets.charAt(1);
  const text = items.join(SEPARATORS[answer.kind]);
  return answer.kind === 'set' ? `{${text}}` : text;
}
