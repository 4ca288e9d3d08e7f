import { own } from '../base/json.ts';
import { alphaOf, type Color, contrast, faded, mix, opaque, over, readColor } from './color.ts';

export const PALETTE = {
  red: '#cd0e66',
  orange: '#eb4726',
  yellow: '#fd8c00',
  lime: '#bfc212',
  green: '#22ab24',
  teal: '#009ea6',
  blue: '#0f82f2',
  purple: '#6d3bbf',
  grey: '#3a3645',
};
export type ColorName = keyof typeof PALETTE;

const WHITE = '#ffffff';
const NEAR_BLACK = '#1d1b24';
const DARK_PAPER = '#1f1e26';

export interface Theme extends Record<ColorName, Color> {
  dark: boolean;
  /** The colour of the canvas behind the tiles. */
  paper: Color;
  /** The colour of text and lines on the paper. */
  ink: Color;
  /** A paler ink, for secondary text and lines. */
  muted: Color;
  /**
   * Returns the colour for text that the document gives this colour, or `ink` if it gives none. The dark
   * theme lightens colours that were chosen for white paper.
   */
  textColor(color: Color | undefined): Color;
  /** Returns the colour for the edge of a shape with this fill. */
  edge(fill: Color): Color;
  /** Returns a text colour that is readable on this fill. */
  on(fill: Color): Color;
  /** Returns a pale version of the fill, for parts that are not shaded. */
  tint(fill: Color): Color;
}

export interface Appearance {
  dark?: boolean | undefined;
  /** Replacements for palette colours, by name. */
  colors?: Record<string, unknown> | undefined;
}

/** The options of a document that affect its theme. */
export interface ThemeOptions {
  background: Color | undefined;
  highContrast: boolean;
}

export function createTheme({ dark: prefersDark, colors = {} }: Appearance, options: ThemeOptions): Theme {
  const plain = prefersDark ? DARK_PAPER : WHITE;
  const paper = options.background ? over(options.background, plain) : plain;
  const dark = contrast(paper, WHITE) > contrast(paper, NEAR_BLACK);
  const strong = options.highContrast;
  const ink = dark ? (strong ? WHITE : '#f1f0f5') : strong ? '#000000' : PALETTE.grey;
  const palette = Object.entries(PALETTE).map(([name, usual]) => [
    name,
    readColor(own(colors, name)) ?? usual,
  ]);

  return {
    ...(Object.fromEntries(palette) as Record<ColorName, Color>),
    dark,
    paper,
    ink,
    muted: strong ? ink : mix(ink, paper, 0.3),
    textColor(color) {
      if (!color || !prefersDark || options.background) return color ?? ink;
      const lighter = [0, 0.15, 0.3, 0.45].map((amount) => mix(opaque(color), WHITE, amount));
      const readable = lighter.find((tried) => contrast(tried, paper) >= 4.5) ?? ink;
      return alphaOf(color) < 1 ? faded(readable, alphaOf(color)) : readable;
    },
    edge(fill) {
      if (strong) return ink;
      // A darker edge round a dark fill would vanish into dark paper.
      const sinks = dark && contrast(over(fill, paper), paper) < 2;
      return mix(opaque(fill), sinks ? WHITE : '#000000', 0.32);
    },
    on: (fill) => (contrast(over(fill, paper), WHITE) >= (strong ? 4.5 : 3.3) ? WHITE : NEAR_BLACK),
    tint: (fill) => mix(paper, fill, dark ? 0.14 : 0.07),
  };
}
