// Loads the outlines of letters, so that a picture needs no font.
import { decodeText } from '../base/decode.ts';
import type { Font } from '../drawing/shapes.ts';
import { type Shape, walk } from '../drawing/shapes.ts';
import { joinArabic } from '../text/arabic.ts';
import { largeScriptOf } from '../text/faces.ts';
import { glyphFileOf } from '../text/measure.ts';

/** Reads a file of the release's assets, by its path among them. */
export type ReadAsset = (path: string) => Promise<Uint8Array>;

export interface Glyph {
  id: string;
  /** The outline's path data, in font units with y upwards. */
  d: string;
}

type Outlines = Record<string, string>;

/** The outlines by file name. For Chinese and Korean, it also lists the characters in each font file. */
export type GlyphCache = Map<string, Outlines>;

/** Loads the outlines that shapes need, and no others. */
export class Glyphs {
  private readonly read: ReadAsset;
  private readonly cache: GlyphCache;

  constructor(read: ReadAsset, cache: GlyphCache = new Map()) {
    this.read = read;
    this.cache = cache;
  }

  get(char: string, font: Font): Glyph | undefined {
    const file = fileOf(char, font);
    const d = file && this.cache.get(file)?.[char];
    return d === undefined ? d : { id: `${file}-${char.codePointAt(0)}`, d };
  }

  async load(shapes: readonly Shape[]): Promise<void> {
    const missing = new Map<string, Set<string>>();
    for (const shape of walk(shapes)) {
      if (shape.type !== 'text') continue;
      // A bracket in Arabic is drawn as its mirror image, which lies in the same file.
      for (const char of joinArabic(shape.text)) {
        const file = fileOf(char, shape);
        if (file && this.cache.get(file)?.[char] === undefined)
          missing.set(file, (missing.get(file) ?? new Set()).add(char));
      }
    }
    await Promise.all(
      [...missing].map(([file, chars]) =>
        /^(sc|kr)-/.test(file) ? this.trace(file, [...chars]) : this.json(file),
      ),
    );
  }

  /** Returns the regular font files that hold a text's characters, for text that resvg must set itself. */
  async fontFiles(text: string): Promise<Uint8Array[]> {
    const names = new Set<string>();
    for (const char of new Set(text && `a${text}`)) {
      const file = fileOf(char, { size: 1 });
      const script = /^(sc|kr)-/.exec(file ?? '')?.[1];
      const slice = script && Object.entries(await this.json(script)).find(([, held]) => held.includes(char));
      if (slice) names.add(`${script}-${slice[0]}-400`);
      else if (file && !script) names.add(file);
    }
    return Promise.all([...names].map((name) => this.read(`fonts/${name}.woff2`)));
  }

  private async json(name: string): Promise<Outlines> {
    const content = this.cache.get(name) ?? JSON.parse(decodeText(await this.read(`glyphs/${name}.json`)));
    this.cache.set(name, content);
    return content;
  }

  /** Chinese and Korean have too many characters to trace in the build, so they come from the browser's font files. */
  private async trace(file: string, chars: string[]): Promise<void> {
    const [script = '', weight] = file.split('-');
    const [slices, { create }] = await Promise.all([this.json(script), import('fontkit')]);
    const outlines = this.cache.get(file) ?? {};
    this.cache.set(file, outlines);
    for (const [slice, held] of Object.entries(slices)) {
      const wanted = chars.filter((char) => held.includes(char));
      const font =
        wanted.length > 0 && create((await this.read(`fonts/${script}-${slice}-${weight}.woff2`)) as never);
      if (font && 'glyphForCodePoint' in font)
        for (const char of wanted)
          outlines[char] = font.glyphForCodePoint(char.codePointAt(0) ?? 0).path.toSVG();
    }
  }
}

function fileOf(char: string, font: Font): string | undefined {
  const script = largeScriptOf(char);
  return glyphFileOf(char, font) ?? (script && `${script}-${font.bold ? 600 : 400}`);
}
