// Makes image files with libvips, which shares no code with the readers under test except libwebp.
import sharp from 'sharp';

export const QUARTERS = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];

export const svgOf = (content, attributes = 'width="64" height="32"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

export const QUARTER_RECTS = QUARTERS.map(
  (fill, i) => `<rect x="${32 * (i % 2)}" y="${16 * (i >> 1)}" width="32" height="16" fill="${fill}"/>`,
).join('');

/** An image twice as wide as it is high, whose quarters have the four colours in reading order. */
export const photo = (width = 64) =>
  sharp(Buffer.from(svgOf(QUARTER_RECTS, `width="${width}" height="${width / 2}" viewBox="0 0 64 32"`)));

export const urlOf = (bytes, type = 'png') =>
  `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
