// Image files of every kind, as a browser shows them and as the Worker draws them.
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { difference, pngFrom, pngInUrl, post, renderRegion } from '../support/http.ts';
import { photo, QUARTER_RECTS, svgOf, urlOf } from '../support/image-files.ts';

const documentOf = (href, more = {}) => ({ tiles: { a: { name: 'image', href, ...more } } });
const svgUrl = (...args) => `data:image/svg+xml,${encodeURIComponent(svgOf(...args))}`;
const fileUrl = async (image) => urlOf(await image.toBuffer());
const warningOf = (response) => JSON.parse(response.headers.get('polypad-warnings') ?? '[]')[0]?.message;
const frames = [await photo().png().toBuffer(), await photo().flop().png().toBuffer()];

const cmyk = () => photo(256).removeAlpha().toColourspace('cmyk');

/** Marks a CMYK JPEG's channels as YCCK, which gives it other colours. */
function asYcck(jpeg) {
  jpeg[jpeg.indexOf('Adobe') + 11] = 2;
  return jpeg;
}

const FILES = {
  'progressive JPEG': await fileUrl(photo(256).jpeg({ progressive: true })),
  'large JPEG': await fileUrl(photo(2800).jpeg()),
  'CMYK JPEG': await fileUrl(cmyk().jpeg()),
  'progressive CMYK JPEG': await fileUrl(cmyk().jpeg({ progressive: true })),
  'YCCK JPEG': urlOf(asYcck(await cmyk().jpeg().toBuffer())),
  GIF: await fileUrl(photo().gif()),
  'turned PNG': await fileUrl(photo().withMetadata({ orientation: 6 }).png()),
  'lossy WebP': await fileUrl(photo(256).webp()),
  'lossless WebP': await fileUrl(photo().webp({ lossless: true })),
  'translucent WebP': await fileUrl(
    sharp(await photo(256).removeAlpha().toBuffer())
      .ensureAlpha(0.5)
      .webp(),
  ),
  'animated WebP': await fileUrl(
    sharp(frames, { join: { animated: true } }).webp({ lossless: true, delay: [60_000, 60_000] }),
  ),
  'SVG in base64': urlOf(svgOf(QUARTER_RECTS), 'svg+xml'),
  'SVG with only a view box': svgUrl(QUARTER_RECTS, 'viewBox="0 0 64 32"'),
  'SVG in plain text': `data:image/svg+xml;utf8,${svgOf('<!-- é --><circle cx="20" cy="16" r="14" fill="red"/>')}`,
  'SVG with styles and references': svgUrl(
    `<style>.a{fill:url(#g);clip-path:url(#c)}</style><linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><clipPath id="c"><circle cx="16" cy="16" r="14"/></clipPath><rect id="r" class="a" width="32" height="32"/><use href="#r" x="30" opacity=".5"/>`,
  ),
};
for (let orientation = 1; orientation <= 8; orientation++)
  FILES[`JPEG in orientation ${orientation}`] = await fileUrl(
    photo(256).withMetadata({ orientation }).jpeg(),
  );

test('each kind of image is the same on the pad, in a thumbnail and in an SVG file', async () => {
  const pad = await openPad();
  for (const [kind, href] of Object.entries(FILES)) {
    const data = documentOf(href, { rot: 20, isFlipped: true });
    await pad.call('unSerialize', data);
    const onPad = pngInUrl(await pad.call('image', 240, 240));
    const response = await post('image?width=240&height=240', data);
    expect.soft(warningOf(response), kind).toBeUndefined();
    expect.soft(difference(onPad, await pngFrom(response)), kind).toBeLessThan(0.01);
    // The SVG viewer in libvips reads no GIF.
    if (kind === 'GIF') continue;
    const svg = await (await post('image?width=240&height=240&type=svg', data)).arrayBuffer();
    const viewed = await pngFrom(new Response(await sharp(Buffer.from(svg)).png().toBuffer()));
    expect.soft(difference(onPad, viewed), kind).toBeLessThan(0.01);
  }
});

test('a photo taken upright has an upright tile', async () => {
  const { tiles } = await (await post('evaluate', documentOf(FILES['JPEG in orientation 6']))).json();
  expect(tiles.a.bounds).toMatchObject({ width: 200, height: 400 });
});

test.each(['H', 'Ж', '分', 'م'])(
  'the text %s in an SVG image is drawn, whatever font it names',
  async (text) => {
    const draw = (content) =>
      renderRegion(
        documentOf(svgUrl(`<text y="22" font-size="24" font-family="Arial">${content}</text>`)),
        [0, 0, 200, 100],
      );
    const image = await draw(text);
    expect(image.data.some(Boolean)).toBe(true);
    // A character that no font has is drawn as a box.
    expect(difference(image, await draw('\u0f00'))).toBeGreaterThan(0.1);
  },
);

test('an image that cannot be drawn is a placeholder and a warning, in every type of picture', async () => {
  const files = await Promise.all(
    [
      photo().png(),
      photo(512).jpeg(),
      photo().gif(),
      photo().webp(),
      photo(512).toColourspace('cmyk').jpeg(),
    ].map((image) => image.toBuffer()),
  );
  const doubling = Array.from(
    { length: 25 },
    (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
  );
  const hrefs = [
    ...files.map((file) => urlOf(file.subarray(0, Math.floor(file.length * 0.7)))),
    urlOf(Buffer.from(files[0]).fill(7, 70, 90)),
    urlOf(svgOf(QUARTER_RECTS).slice(0, -20)),
    svgUrl(`<rect id="g0" width="9" height="9"/>${doubling.join('')}`),
    svgUrl('<g id="a"><use href="#a"/></g>'),
    svgUrl('<g>'.repeat(5000)),
    svgUrl('<path d="M0 0H1e9" stroke="red" stroke-dasharray=".01"/>'),
    svgUrl(
      '<filter id="f"><feMorphology radius="9999"/></filter><rect width="9" height="9" filter="url(#f)"/>',
    ),
    svgUrl(
      '<pattern id="p" width="3000" height="3000" patternUnits="userSpaceOnUse"><rect width="9" height="9"/></pattern><rect width="9" height="9" fill="url(#p)"/>',
    ),
    'data:image/png;base64,!',
  ];
  const placeholder = await renderRegion(documentOf('', { aspect: 0.5 }), [0, 0, 200, 100]);
  for (const [index, href] of hrefs.entries()) {
    const data = documentOf(href, { aspect: 0.5 });
    const response = await post('image?viewBox=0,0,200,100&width=200', data);
    expect.soft(warningOf(response), `${index}`).toMatch(/not drawn/);
    expect.soft((await pngFrom(response)).data.equals(placeholder.data), `${index}`).toBe(true);
    expect.soft(await (await post('image?type=svg', data)).text(), `${index}`).not.toContain('<image');
  }
});

test('a wholly transparent image is not taken for a damaged one', async () => {
  const clear = sharp({ create: { width: 4, height: 4, channels: 4, background: '#0000' } });
  for (const image of [clear.clone().png(), clear.clone().gif()])
    expect(warningOf(await post('image', documentOf(await fileUrl(image))))).toBeUndefined();
});

test('an SVG image leaves its scripts and outside references behind', async () => {
  const data = documentOf(
    svgUrl(`<script>draw()</script>${QUARTER_RECTS}<image href="other.png" width="64" height="32"/>`),
  );
  expect(colorAt(await renderRegion(data, [0, 0, 200, 100]), 50, 25)).toBe('#ff0000');
  const pad = await openPad(data);
  for (const response of [
    await post('image?type=svg', data),
    await fetch(await pad.call('image', 600, 400, 'svg')),
  ])
    expect((await response.text()).match(/href="[^,"]*/g)).toEqual(['href="data:image/png;base64']);
});

test('one image is sharp in tiles of very different sizes', async () => {
  const href = FILES['JPEG in orientation 6'];
  const widths = [10, 100, 12, 25, 90];
  const tiles = widths.map((width, i) => ({ name: 'image', href, width, x: 110 * i }));
  const data = { tiles: Object.fromEntries(tiles.entries()) };
  const pad = await openPad(data);
  const thumbnail = await pngFrom(await post('image', data));
  expect(difference(pngInUrl(await pad.call('image')), thumbnail)).toBeLessThan(0.005);
});
