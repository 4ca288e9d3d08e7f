import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measureOf } from '../../core/data/cells.ts';
import { writeCsv } from '../../core/data/delimited.ts';
import { notesText, readBlock, readTable } from '../../core/data/read-table.ts';
import { rowsOf } from '../support/data.ts';
import { sceneWith, textsOf } from '../support/number-tiles.ts';
import { locale } from '../support/scene.ts';

const RAIN = [
  ['Town', 'Rain'],
  ['Oslo', 1234.5],
  ['Köln', -0.25],
];
const numbersIn = (text, mark = '.') =>
  readTable(text, mark)
    .rows.slice(1)
    .map((row) => measureOf(row.at(-1))?.number);
const notesOn = (text, mark = '.') => notesText(readTable(text, mark).notes, locale);

describe.each(['.', ','])('for a user whose decimal mark is "%s"', (mark) => {
  test.each([
    ['commas', 'Town,Rain\nOslo,1234.5\nKöln,-0.25'],
    ['tabs', 'Town\tRain\r\nOslo\t1234.5\r\nKöln\t-0.25\r\n'],
    ['semicolons and decimal commas', 'Town;Rain\nOslo;1234,5\nKöln;-0,25'],
    ['tabs and decimal commas', 'Town\tRain\nOslo\t1.234,5\nKöln\t−0,25'],
    ['quoted thousands', '"Town","Rain"\n"Oslo", "1,234.5"\n"Köln", -.25'],
    ['spaces in thousands', 'Town;Rain\nOslo;1\u202f234,5\nKöln;-0,25'],
    ['Swiss thousands', "Town;Rain\nOslo;1'234.5\nKöln;-0.25"],
    ['a byte-order mark', '\ufeffTown,Rain\nOslo,1234.5\nKöln,-0.25'],
    ['old Mac line ends', 'Town,Rain\rOslo,1234.5\rKöln,-0.25\r'],
    ['a declared delimiter', 'sep=;\nTown;Rain\nOslo;1234,5\nKöln;-0,25'],
    ['empty rows and columns', '\n,,,\n,Town,Rain,\n\n,Oslo,1234.5,\n,,,\n,Köln,-0.25,\n\n'],
    ['stray spaces and decomposed letters', ' Town , Rain \n Oslo , 1234.5\nKo\u0308ln , -0.25 '],
    ['minus signs at the end', 'Town;Rain\nOslo;1234,5\nKöln;0,25-'],
    ['Markdown', '```\n| Town | Rain |\n|---|--:|\n| Oslo | 1234.5 |\n| Köln | -0.25 |\n```'],
    ['a title', 'Rain, by town\n\nTown;Rain\nOslo;1234,5\nKöln;-0,25'],
    ['a padded title', 'Rainfall,\nMeasured in 2024,\nTown,Rain\nOslo,1234.5\nKöln,-0.25'],
  ])('%s give the same table, without a word', (_, text) => {
    expect(readTable(text, mark)).toMatchObject({ rows: RAIN, notes: [], isTabular: true });
  });

  test('units, money and percentages keep their signs and give their numbers', () => {
    const text = 'a\tb\nx\t12,5 cm\nx\t45%\nx\t-€3,20\nx\t1.200,50 €\nx\t20°C\nx\t1 1/2\nx\t1,5e3\nx\t(4,50)';
    expect(numbersIn(text, mark)).toEqual([12.5, 45, -3.2, 1200.5, 20, 1.5, 1500, -4.5]);
    expect(
      readTable(text, mark)
        .rows.slice(1, 4)
        .map(([, cell]) => cell),
    ).toEqual(['12.5 cm', '45%', '-€3.20']);
  });

  test('what is not a number stays as it was written', () => {
    const cells = ['007', '01.02.2024', '2024-02-01', '10:30', '1,2,3', '10 to 20', '5" nail', 'n/a'];
    expect(readTable(`a\tb\n${cells.map((cell) => `x\t${cell}`).join('\n')}`, mark).rows.slice(1)).toEqual(
      cells.map((cell) => ['x', cell]),
    );
  });

  test('a lone column with a heading keeps its decimal commas, under a title too', () => {
    expect(readTable('Class 4\nHeight\n1,5\n1,25', mark)).toMatchObject({
      title: ['Class 4'],
      rows: [['Height'], [1.5], [1.25]],
      notes: [],
    });
  });

  test('an exported table reads back the same', async () => {
    const word = fc.stringMatching(/^[=+@a-z-][a-z ,;"=()\n]{0,8}[a-z]$/);
    const number = fc.integer({ min: -1e7, max: 1e7 }).map((n) => n / 100 + 0);
    await fc.assert(
      fc.property(fc.array(fc.tuple(word, number), { minLength: 1, maxLength: 6 }), (body) => {
        const rows = [['Name', 'Amount'], ...body];
        expect(readTable(writeCsv(rows, mark), mark).rows).toEqual(rows);
      }),
    );
  });
});

describe('an ambiguous form', () => {
  const THOUSANDS = 'Town\tPeople\nA\t1,234\nB\t987';

  test('follows the language, and says so', () => {
    expect([numbersIn(THOUSANDS, '.'), numbersIn(THOUSANDS, ',')]).toEqual([
      [1234, 987],
      [1.234, 987],
    ]);
    expect(notesOn(THOUSANDS)).toContain('“1,234” in column B was read as 1234, but could mean 1.234');
  });

  test('is settled by another number', () => {
    expect([numbersIn(`${THOUSANDS},5`), notesOn(`${THOUSANDS},5`)]).toEqual([[1.234, 987.5], '']);
    expect(numbersIn(`${THOUSANDS},000,000`, ',')).toEqual([1234, 987_000_000]);
  });

  test('of one number or two is named', () => {
    expect(notesOn('1,5\n2,5')).toContain('“1,5” was read as two columns');
    expect(numbersIn('1,5\n2,5', ',')).toEqual([1.5, 2.5]);
  });

  test('of a first row with numbers loses no row', () => {
    expect(readTable('Apples,3\nPears,5', '.').rows).toEqual([
      ['A', 'B'],
      ['Apples', 3],
      ['Pears', 5],
    ]);
    expect(notesOn('Apples,3\nPears,5')).toContain('headings were added');
    expect(readTable('Town,2023,2024\nOslo,5,6', '.').rows).toEqual([
      ['Town', 2023, 2024],
      ['Oslo', 5, 6],
    ]);
  });

  test('of mixed units is named', () => {
    expect(notesOn('Name,Height\nA,150 cm\nB,1.6 m')).toContain('mixes “cm” and “m”');
  });
});

test.each([
  'Hello, world',
  'Roses are red,\nviolets are blue,\nsugar is sweet',
  'First, add 2.\nThen stop.',
  'Question 1\n\nWhat is 2 + 2?',
  '\tAn indented line\nand another',
])('%j is prose', (text) => expect(readTable(text, '.').isTabular).toBe(false));

test('a pasted block keeps its gaps', () => {
  expect(readBlock('\t1\n\n2\t\n', '.').rows).toEqual([
    ['', 1],
    ['', ''],
    [2, ''],
  ]);
});

test('any text is read into even rows', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'12,.;\t\n\r" a-%'), maxLength: 40 });
  await fc.assert(
    fc.property(text, (source) => new Set(readTable(source, '.').rows.map((row) => row.length)).size <= 1),
  );
});

test('past a limit, the limit is named', () => {
  const warningFor = (data) => sceneWith([{ name: 'table', data }]).warnings()[0].message;
  expect(warningFor(`a,b\n${'1,2\n'.repeat(10_001)}`)).toContain('10,000 rows');
  expect(warningFor(JSON.stringify([Array(51).fill('a')]))).toContain('50 columns');
  expect(warningFor('"'.repeat(2_000_001))).toContain('2,000,000 characters');
});

describe('exported CSV', () => {
  const lineFor = (cell, mark = '.') => writeCsv([[cell]], mark).slice(1, -2);

  test.each([
    ['=1+1', "'=1+1"],
    ['+A1', "'+A1"],
    ['-2+3', "'-2+3"],
    ['-1/2', "'-1/2"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['\t=1', `"'\t=1"`],
    ['a;=1', '"a;=1"'],
    ['say "hi"', '"say ""hi"""'],
    [-2.5, '-2.5'],
    ['-45%', '-45%'],
  ])('writes %j as %s', (cell, line) => expect(lineFor(cell)).toBe(line));

  test('has semicolons where the decimal mark is a comma', () => {
    expect(writeCsv(RAIN, ',')).toBe('\ufeffTown;Rain\r\nOslo;1234,5\r\nKöln;-0,25\r\n');
  });
});

describe('the data field', () => {
  test.each([
    ['JSON rows', JSON.stringify(RAIN)],
    ['an array', RAIN],
    ['records', '[{"Town":"Oslo","Rain":1234.5},{"Rain":-0.25,"Town":"Köln"}]'],
    ['CSV', 'Town,Rain\nOslo,1234.5\nKöln,-0.25'],
    ['TSV', 'Town\tRain\nOslo\t1234.5\nKöln\t-0.25'],
  ])('takes %s', (_, data) => {
    const scene = sceneWith([{ name: 'table', data }]);
    expect(rowsOf(scene, '0')).toEqual(RAIN);
    expect(scene.nodes.get('0').description).toBe('table with 2 rows: Town, Rain; Oslo, 1234.5; Köln, −0.25');
  });

  test('that is long shows both its ends, and counts the rest', () => {
    const data = [['n'], ...Array.from({ length: 1000 }, (_, i) => [i + 1])];
    const texts = textsOf(sceneWith([{ name: 'table', data }]).nodes.get('0'));
    expect(texts.join()).toBe('n,1,2,3,4,5,6,7,8,988 more rows,997,998,999,1000');
  });
});
