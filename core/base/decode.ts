import { PolypadError } from './error.ts';

// Every runtime has TextDecoder, though the ECMAScript library that core compiles against does not.
declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 is recognised by the zero byte of its first ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a file in UTF-8 or UTF-16. Any other file is refused, because its encoding cannot be detected. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const readable = new TextDecoder(encoding, { fatal: false }).decode(bytes);
    const line = readable.slice(0, readable.indexOf('\ufffd')).split('\n').length;
    throw new PolypadError(
      'invalid-json',
      `Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
}
