// The widget's build uses this file in place of core's css-color.ts, because a browser can parse colours
// itself.

let context: CanvasRenderingContext2D | undefined;
const known = new Map<string, string | undefined>();

/** Matches the colours that core can parse too. Others are refused, so that a thumbnail matches the pad. */
const PORTABLE = /^(#[\da-f]+|(?!currentcolor)[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([^()]*\))$/;

function parse(text: string): string | undefined {
  if (!PORTABLE.test(text) || !CSS.supports('color', text)) return undefined;
  context ??= document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillStyle = '#00000000';
  context.fillStyle = text;
  const written = String(context.fillStyle);
  if (written.startsWith('#')) return written;
  let bytes = written.match(/[\d.]+/g)?.map((part, i) => Math.round(Number(part) * (i < 3 ? 1 : 255))) ?? [];
  if (!written.startsWith('rgba')) {
    context.clearRect(0, 0, 1, 1);
    context.fillRect(0, 0, 1, 1);
    bytes = [...context.getImageData(0, 0, 1, 1).data];
  }
  return `#${bytes
    .slice(0, bytes[3] === 255 ? 3 : 4)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')}`;
}

export function cssColorToHex(text: string): string | undefined {
  if (!known.has(text)) known.set(text, parse(text));
  return known.get(text);
}
