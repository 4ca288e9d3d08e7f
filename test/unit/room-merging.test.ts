import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeField } from '../../core/protocol/room/rebase.ts';

test.each([
  ['Half of 8', 'Half of 8 is 4', 'One half of 8', 'One half of 8 is 4'],
  ['a b', 'a b c', 'a b d', 'a b c d'],
  ['the sum', 'the <b>sum</b>', 'the sum is 9', 'the <b>sum</b> is 9'],
  ['it is 3', 'it is 4', 'it is 5', 'it is 4 5'],
  ['one two', 'one 2', 'one two three', 'one 2 three'],
  ['keep this word', 'keep word', 'keep these word', 'keep these word'],
  ['三角形', '正三角形', '三角形的面积', '正三角形的面积'],
  [undefined, 'Ann', 'Ben', 'Ann Ben'],
])('the text %j, edited to %j and to %j, is %j', (base, theirs, mine, expected) => {
  expect(mergeField('html', base, theirs, mine)).toBe(expected);
});

const table = (text) => JSON.stringify(text.split('/').map((row) => row.split(',')));

test.each([
  ['x,y/,/,', 'x,y/a,/,', 'x,y/,b/,c', 'x,y/a,b/,c'],
  ['x,y/a,b', 'x,y/c,b', 'x,y/d,b', 'x,y/c | d,b'],
  ['x,y/a,b', 'x,y/a,b/c,d', 'x,y/a,b/e,f', 'x,y/a,b/c,d/e,f'],
  ['x,y/a,b/c,d', 'x,y/n,n/a,b/c,d', 'x,y/a,B/c,d', 'x,y/n,n/a,B/c,d'],
  ['x,y/a,b/c,d', 'x,y/c,d', 'x,y/a,b/c,D', 'x,y/c,D'],
  ['x,y/a,b/c,d', 'x,y/c,d', 'x,y/A,b/c,d', 'x,y/A,b/c,d'],
  ['x,y/a,b', 'x,n,y/a,n,b', 'x,y/a,B', 'x,n,y/a,n,B'],
  ['x,y/a,b', 'x,y,z/a,b,c', 'x,y/a,b/d,e', 'x,y,z/a,b,c/d,e,'],
])('the table %s, edited to %s and to %s, is %s', (base, theirs, mine, expected) => {
  expect(mergeField('data', table(base), table(theirs), table(mine))).toBe(table(expected));
});

test('a table that was CSV merges by its cells, and any other field takes the later value', () => {
  expect(mergeField('data', 'x,y\n1,2', '[["x","y"],[5,2]]', '[["x","y"],[1,7]]')).toBe('[["x","y"],[5,7]]');
  expect(mergeField('expr', 'x', 'x+1', '2x')).toBe('2x');
});

test('no word that either person has typed is lost, in a text of any length', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { maxLength: 4 });
  await fc.assert(
    fc.property(fc.constantFrom(0, 3, 20, 900), edits, edits, (length, first, second) => {
      const base = Array.from({ length }, (_, index) => `w${index % 7}`);
      const versions = [first, second].map((side, who) =>
        side.reduce(
          (words, [at, removed], index) =>
            words.toSpliced(at % (words.length + 1), removed, `new${who}x${index}`),
          base,
        ),
      );
      const merged = mergeField('html', ...[base, ...versions].map((words) => words.join(' '))).split(/ +/);
      const typed = (words) => words.filter((word) => word.startsWith('new')).sort();
      expect(typed(merged)).toEqual(typed(versions.flat()));
    }),
    { seed: 22, numRuns: 300 },
  );
});
