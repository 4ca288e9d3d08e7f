// Text in each script of our languages, on the pad and in thumbnails.
import { expect, test } from 'vitest';
import { joinArabic } from '../../core/text/arabic.ts';
import { openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { difference, inkIn, pngFrom, pngInUrl, post, renderRegion } from '../support/http.ts';

const text = (html, more = {}) => ({ tiles: { a: { name: 'text', html, fontSize: 40, ...more } } });

test.each([
  ['Latin', 'Größe, <b>õäüž</b>, ñ ç œ π √2 ≤ ½'],
  ['Cyrillic', 'Две <b>трети</b> и <i>пять</i> восьмых'],
  ['Chinese', '三分之二，<b>八分之五</b>：哪个大？'],
  ['Korean', '어느 <b>분수</b>가 더 큰가요? 2/3'],
  ['Arabic', 'أيهما <b>أكبر</b> (الثلثان) أم 5 أثمان؟ لا'],
  ['Arabic within English', 'A half is نصف <b>here</b>'],
])('%s has every glyph, and is the same on the pad and in a thumbnail', async (_, html) => {
  const data = text(html, { width: 360 });
  const pad = await openPad(data);
  const svgs = await Promise.all(
    [post('image?type=svg', data), fetch(await pad.call('image', 600, 400, 'svg'))].map(async (pending) =>
      (await pending).text(),
    ),
  );
  // A character without an outline would be left to the viewer's fonts.
  for (const svg of svgs) expect(svg).toMatch(/^(?!.*<text).*<use/s);
  expect(
    difference(pngInUrl(await pad.call('image')), await pngFrom(await post('image', data))),
  ).toBeLessThan(0.01);
  const loaded = await pad
    .find('body')
    .evaluate(() => [...document.fonts].filter((face) => face.status === 'loaded').length);
  expect(loaded).toBeLessThan(20);
});

const WORDS = ['Größe', 'łóżko', 'Việt', 'γωνία', 'трети', '∑∞≤', '三角形', '삼각형', 'مثلث'];
const PLACES = {
  text: (word) => ({ name: 'text', html: word }),
  list: (word) => ({ name: 'text', html: `<ol><li>${word}</li></ol>` }),
  'mixed paragraphs': (word) => ({
    name: 'text',
    html: `<p>A triangle</p><p style="text-align:center">${word}</p>`,
  }),
  label: (word) => ({ name: 'polygon', shape: 'square', textLabel: word }),
  table: (word) => ({ name: 'table', data: `a\n${word}` }),
  card: (word) => ({ name: 'action-card', textLabel: word }),
};

test.each(Object.keys(PLACES))('every script shows in a %s, on the pad and in a thumbnail', async (place) => {
  const pad = await openPad();
  async function pictures(word) {
    const data = { tiles: { a: PLACES[place](word) } };
    await pad.call('unSerialize', data);
    return [
      pngInUrl(await pad.call('image', 300, 200)),
      await pngFrom(await post('image?width=300&height=200', data)),
    ];
  }
  for (const word of WORDS) {
    const [onPad, thumbnail] = await pictures(word);
    expect.soft(difference(onPad, thumbnail), word).toBeLessThan(0.02);
    expect.soft(Math.min(inkIn(onPad), inkIn(thumbnail)), word).toBeGreaterThan(100);
    // The word itself shows, since the order of its letters changes the picture.
    const [, reversed] = await pictures([...word].reverse().join(''));
    expect.soft(difference(thumbnail, reversed), word).toBeGreaterThan(0);
  }
});

test.each(['مثلث', '<ul><li>مثلث</li><li>مربع كبير</li></ul>', '<p>A large triangle</p><p>مثلث</p>'])(
  '%s with no width lies within its tile, as it does with that width',
  async (html) => {
    const { width, height } = (await (await post('evaluate', text(html))).json()).tiles.a.bounds;
    const region = [0, 0, width, Math.ceil(height)];
    const image = await renderRegion(text(html), region);
    expect(inkIn(image)).toBeGreaterThan(300);
    expect(difference(image, await renderRegion(text(html, { width }), region))).toBe(0);
  },
);

test('Arabic letters take the forms that Unicode gives them', () => {
  // Seen, lam with alef, and meem; then beh, yeh and teh with a vowel mark between.
  expect(joinArabic('سلام بَيت')).toBe('\ufeb3\ufefc\ufee1 \ufe91\u064e\ufef4\ufe96');
});

test('an Arabic word is one unbroken stroke, and its line starts at the right', async () => {
  const image = await renderRegion(text('محمد', { width: 300 }), [0, 0, 300, 70]);
  const inked = Array.from({ length: 300 }, (_, x) =>
    Array.from({ length: 70 }, (_, y) => colorAt(image, x, y)).includes('#3a3645') ? 'x' : ' ',
  );
  expect(inked.join('')).toMatch(/^ {180,}x{60,} {0,6}$/);
});
