import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../core/base/decode.ts';
import { PolypadError } from '../../core/base/error.ts';
import { readDocument } from '../../core/document/read.ts';
import { writeDocument, writeOlderDocument } from '../../core/document/write.ts';
import { describe } from '../../core/marking/describe.ts';
import { parseRichText, plainText, toHtml } from '../../core/text/rich-text.ts';
import { definitions, fixture, fixtureText, preparedScene, sceneFrom } from '../support/scene.ts';

const reread = (input) => writeDocument(readDocument(input).doc);
const plain = (value) => JSON.parse(JSON.stringify(value));
const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1);

const anyFields = fc.dictionary(
  fc.oneof(fc.string(), fc.constantFrom('x', 'name', 'id', '__proto__', 'options')),
  fc.jsonValue({ maxDepth: 2 }).map(plain),
  { maxKeys: 4 },
);
const anyItems = fc.dictionary(
  fc.oneof(fc.string(), fc.constantFrom('__proto__', '$options', 'constructor')),
  anyFields,
  { maxKeys: 4 },
);

test('whatever a document holds comes back as it was given', async () => {
  await fc.assert(
    fc.property(anyItems, anyItems, anyFields, (tiles, strokes, options) => {
      const text = JSON.stringify({ version: 7, title: 'A', future: [1], options, tiles, strokes });
      expect(JSON.stringify(reread(text))).toBe(text);
    }),
  );
});

test('any older document comes back unchanged, apart from gaining ids', async () => {
  const tile = fc.record(
    {
      name: fc.constantFrom(
        'pentomino',
        'algebra-tile',
        'text',
        'number-tile',
        'geo',
        'pentagon',
        'unheard-of',
      ),
      options: fc.oneof(fc.string(), fc.constantFrom('3', '10:100', 'a=point(1,2)')),
      colour: fc.constant('#123456'),
      flipped: fc.boolean(),
      locked: fc.boolean(),
      order: fc.constant('back'),
      link: fc.string(),
      size: fc.nat(),
    },
    { requiredKeys: ['name'] },
  );
  await fc.assert(
    fc.property(fc.array(tile), (tiles) => {
      const given = plain({
        title: 'Old',
        grid: 'tri-dots',
        noLabels: true,
        tiles,
        strokes: [{ points: 'M0 0L1 1', colour: 'red' }],
      });
      const withId = (item) => ({ ...item, id: expect.any(String) });
      expect(writeOlderDocument(readDocument(given).doc)).toEqual({
        ...given,
        tiles: given.tiles.map(withId),
        strokes: given.strokes.map(withId),
      });
    }),
  );
});

test('the older names become the present ones', () => {
  const tiles = [
    {
      id: 'a',
      name: 'pentomino',
      options: '3',
      colour: '#ff0000',
      flipped: true,
      order: 'back',
      locked: true,
      link: 'b',
    },
    { id: 'b', name: 'number-tile', options: '10:100' },
    { id: 'c', name: 'text', options: '1 < 2' },
  ];
  expect(reread({ grid: 'tri-dots', mergeTiles: true, tiles })).toEqual({
    version: 2,
    options: { grid: 'tri-dots', mergeTiles: true },
    strokes: {},
    tiles: {
      a: {
        name: 'polyomino',
        index: 3,
        color: '#ff0000',
        isFlipped: true,
        layer: 'back',
        status: 'locked',
        cables: [{ toTileId: 'b' }],
      },
      b: { name: 'number-tile', width: 10, value: 100 },
      c: { name: 'text', html: '1 &lt; 2' },
    },
  });
});

const text = fixtureText('loosely-typed');
test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without one', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a JSON string round it', Buffer.from(JSON.stringify(text))],
])('a file with %s reads like the clean one', (_, bytes) => {
  expect(reread(decodeText(bytes))).toEqual({ ...fixture('loosely-typed'), strokes: {} });
});

test('a file in an old code page is refused with its line, since the page cannot be told', () => {
  expect(() => decodeText(Buffer.from(text, 'latin1'))).toThrow('Line 17 is not valid UTF-8');
});

test('loose values draw like clean ones', () => {
  const [loose, clean] = [
    {
      name: ' Fraction-BAR ',
      x: '12',
      y: null,
      rot: '-690',
      denominator: ' 4',
      labels: 'Decimal ',
      isFlipped: 'true',
      color: 'RED',
    },
    {
      name: 'fraction-bar',
      x: 12,
      rot: 30,
      denominator: 4,
      labels: 'decimal',
      isFlipped: true,
      color: '#ff0000',
    },
  ].map((a) => sceneFrom({ tiles: { a } }));
  expect(describe(loose)).toEqual(describe(clean));
  const drawn = (scene) =>
    JSON.stringify(scene.nodes.get('a').shapes, (_, value) => value?.toFixed?.(6) ?? value);
  expect(drawn(loose)).toBe(drawn(clean));
});

test.each([
  ['no object', 7, 'invalid-document', /must be an object/],
  ['broken JSON', '{"tiles": {', 'invalid-json', /not valid JSON/],
  ['tiles that are text', { tiles: 'many' }, 'invalid-document', /tiles/],
  ['too many tiles', { tiles: Array(25_001).fill({}) }, 'limit-exceeded', /25,000 tiles/],
  ['too many strokes', { strokes: Array(25_001).fill({}) }, 'limit-exceeded', /25,000 strokes/],
  ['too many bytes', { title: 'é'.repeat(5_300_000) }, 'limit-exceeded', /10 MB/],
  ['too deep a nesting', { tiles: { a: nested(40) } }, 'limit-exceeded', /32/],
])('%s is refused, with the cause', (_, input, code, message) => {
  expect(() => readDocument(input)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test('any JSON is either read or refused with a PolypadError', async () => {
  await fc.assert(
    fc.property(
      fc.oneof(
        fc.jsonValue(),
        fc.record({ tiles: fc.jsonValue(), strokes: fc.jsonValue(), options: fc.jsonValue() }),
      ),
      (input) => {
        try {
          describe(sceneFrom(input));
        } catch (error) {
          expect(error).toBeInstanceOf(PolypadError);
        }
      },
    ),
  );
});

test('no value of any field costs another tile its place', async () => {
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(0, -1, 1e9, 0.5, '', '1e999'));
  const tile = fc
    .constantFrom(...definitions)
    .chain(({ name, fields }) =>
      fc
        .dictionary(fc.constantFrom('x', 'rot', 'cables', 'color', ...Object.keys(fields)), odd)
        .map((data) => ({ ...data, name })),
    );
  await fc.assert(
    fc.asyncProperty(tile, async (bad) => {
      const scene = await preparedScene({ tiles: { bad, good: { name: 'number-card', value: 5, x: 5e6 } } });
      expect(describe(scene).tiles.good.value.text).toBe('5');
      expect(JSON.stringify(scene.shown().map((node) => node.shapes))).not.toMatch(
        /"d":"[^"]*(NaN|Infinity)/,
      );
    }),
    { numRuns: 400 },
  );
});

const fragment = fc.constantFrom(
  ...'<b>|</b>|<i>|<p>|</p>|<ul><li>|</li>|<br>|<script>alert(1)</script>|<img src=x onerror=alert(1)>|<a href="javascript:alert(1)">|<a href=" https://example.org/?a=&quot;b">|</a>|<span style="color:red;position:fixed" onclick="x">|<svg onload=x>|<style>p{}</style>|<!--|-->|&lt;|&|"|<|one|two words'.split(
    '|',
  ),
);

test('HTML keeps only the allow-list, and keeps its words when it is read again', async () => {
  const allowed =
    /<\/?(b|i|u|s|sub|sup|br|p|ul|ol|li|span|a)>|<span style="color: ?#[\da-f]+">|<a href="(https?:|mailto:)[^"<>]*">/g;
  await fc.assert(
    fc.property(fc.array(fragment, { maxLength: 14 }), (parts) => {
      const blocks = parseRichText(parts.join(''));
      expect(toHtml(blocks).replace(allowed, '')).not.toMatch(/[<>]/);
      expect(plainText(parseRichText(toHtml(blocks)))).toBe(plainText(blocks));
    }),
    { numRuns: 500 },
  );
});
