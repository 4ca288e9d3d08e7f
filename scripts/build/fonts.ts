// Turns the font packages into what the project needs: advances for core, outlines for SVG, and files for browsers.
import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { FACES, type LargeScript, largeScriptOf, type Subset } from '../../core/text/faces.ts';
import { inRoot, readText } from './paths.ts';

interface Source {
  name: string;
  family: string;
  /** The characters to take, in the form of CSS's `unicode-range`. */
  range: string;
  /** The font files, by face. */
  files: Record<string, string>;
}

const RANGES: Record<string, string> = JSON.parse(
  readText('node_modules/@fontsource/source-sans-3/unicode.json'),
);

function sourceSans(name: string, range = RANGES[name] ?? ''): Source {
  const file = (face: string): string =>
    `@fontsource/source-sans-3/files/source-sans-3-${name}-${face}.woff2`;
  return {
    name,
    range,
    family: 'Source Sans 3',
    files: Object.fromEntries(FACES.map((face) => [face, file(face)])),
  };
}

/** Earlier sources win where two have a character. */
const SOURCES: Source[] = [
  sourceSans('latin'),
  sourceSans('latin-ext', 'U+0100-017F,U+0218-021B,U+1E9E,U+2020,U+20A0-20AB,U+20AD-20C4,U+2113'),
  sourceSans('greek'),
  sourceSans('cyrillic'),
  sourceSans('vietnamese'),
  {
    name: 'arabic',
    family: 'Noto Sans Arabic',
    range:
      'U+060C,U+061B,U+061F-0652,U+0660-066C,U+067E,U+0686,U+0698,U+06A9,U+06AF,U+06CC,U+FB56-FB59,U+FB7A-FB7D,U+FB8A-FB8B,U+FB8E-FB95,U+FBFC-FBFF,U+FE80-FEFC',
    files: Object.fromEntries(
      FACES.slice(0, 2).map((face) => [
        face,
        `@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-${face}.woff2`,
      ]),
    ),
  },
  {
    name: 'math',
    family: 'Noto Sans Math',
    range:
      'U+2102,U+2115,U+211A,U+211D,U+2124,U+2190-2195,U+21D0-21D4,U+2200-2265,U+2282-2287,U+22A5,U+22C5,U+25A0-25CF',
    files: { '400-normal': '@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff2' },
  },
];

function charactersIn(range: string): string[] {
  return range.split(',').flatMap((part) => {
    const [first = 0, last = first] = part
      .slice(2)
      .split('-')
      .map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
  });
}

export interface Fonts {
  subsets: Subset[];
  /** Outline files and font files, by their path among the assets. */
  files: Map<string, string | Uint8Array>;
  /** `@font-face` rules, for a style sheet that lies beside the `fonts` folder. */
  css: string;
}

/** Adds the font files of Chinese or Korean, with a style sheet and an index of their own. */
function addLargeScript({ files }: Fonts, script: LargeScript): void {
  const folder = `node_modules/@fontsource/noto-sans-${script}`;
  const index: Record<string, string> = {};
  let css = '';
  for (const [name, range] of Object.entries<string>(JSON.parse(readText(`${folder}/unicode.json`)))) {
    const slice = /^\[(\d+)]$/.exec(name)?.[1];
    const chars = slice ? charactersIn(range).filter((char) => largeScriptOf(char) === script) : [];
    if (!slice || !chars.length) continue;
    index[slice] = chars.join('');
    for (const weight of [400, 600]) {
      const path = `fonts/${script}-${slice}-${weight}.woff2`;
      files.set(
        path,
        readFileSync(inRoot(folder, `files/noto-sans-${script}-${slice}-${weight}-normal.woff2`)),
      );
      css += `@font-face{font-family:'Noto Sans ${script.toUpperCase()}';font-weight:${weight};font-display:swap;src:url(${path});unicode-range:${rangeOf(chars)}}`;
    }
  }
  files.set(`glyphs/${script}.json`, JSON.stringify(index)).set(`fonts-${script}.css`, css);
}

function rangeOf(chars: string[]): string {
  const codes = new Set(chars.map((char) => char.codePointAt(0) ?? 0));
  const ranges = [...codes]
    .filter((code) => !codes.has(code - 1))
    .map((first) => {
      let last = first;
      while (codes.has(last + 1)) last++;
      return `U+${first.toString(16)}${last > first ? `-${last.toString(16)}` : ''}`;
    });
  return ranges.join();
}

export function readFonts(): Fonts {
  const fonts: Fonts = { subsets: [], files: new Map(), css: '' };
  const seen = new Set<string>();
  for (const { name, family, range, files } of SOURCES) {
    const faces = Object.entries(files).map(([face, file]) => {
      const bytes = readFileSync(inRoot('node_modules', file));
      return { face, bytes, font: create(bytes) as Font };
    });
    const code = (char: string): number => char.codePointAt(0) ?? 0;
    const chars = charactersIn(range).filter(
      (char) =>
        !seen.has(char) &&
        !/[\p{Cc}\p{Cf}]/u.test(char) &&
        faces.every(({ font }) => font.hasGlyphForCodePoint(code(char))),
    );
    for (const char of chars) seen.add(char);
    const advances = faces.map(({ face, bytes, font }) => {
      const glyphs = chars.map((char) => font.glyphForCodePoint(code(char)));
      const [weight, style] = face.split('-');
      fonts.files.set(
        `glyphs/${name}-${face}.json`,
        JSON.stringify(Object.fromEntries(glyphs.map((glyph, i) => [chars[i], glyph.path.toSVG()]))),
      );
      fonts.files.set(`fonts/${name}-${face}.woff2`, bytes);
      // A font with one face claims every weight. Otherwise the browser would synthesise a bold that
      // thumbnails lack.
      fonts.css += `@font-face{font-family:'${family}';font-weight:${faces.length > 1 ? weight : '400 700'};font-style:${style};font-display:swap;src:url(fonts/${name}-${face}.woff2);unicode-range:${range}}`;
      return glyphs.map((glyph) => glyph.advanceWidth);
    });
    fonts.subsets.push({ name, chars: chars.join(''), advances });
  }
  for (const script of ['sc', 'kr'] as const) addLargeScript(fonts, script);
  return fonts;
}
