// What every random tile offers to the actions and tables that roll it.

import type { Fields } from '../../base/json.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Placed } from '../../engine/context.ts';
import type { Cue } from '../../engine/sound.ts';
import type { MessageKey } from '../../locales/locale.ts';

export interface Roll {
  outcome: number;
  /** The fields that make the tile show the outcome. */
  fields: Fields;
}

export interface Chance {
  /** What a table calls the tile. */
  name: MessageKey;
  /** Every possible outcome, if there are only a few. */
  outcomes?: readonly number[] | undefined;
  /** The interval in which nearly all outcomes lie. */
  range: readonly [low: number, high: number];
  isContinuous?: boolean | undefined;
  /** Words for the outcomes 0, 1 and so on. */
  words?: readonly MessageKey[];
  /** Their initials, which spell a sequence such as HT. */
  letters?: readonly MessageKey[];
  /** The colour of each of the `outcomes`, which a chart of their frequencies takes. */
  colors?: readonly Color[];
  /** The sound of a roll. By default it is a die's rattle. */
  cue?: Cue;
  roll(random: () => number): Roll;
  /** Draws one frame of the roll that ends in the tile's present outcome. `left` falls from 1 to 0. */
  rolling(left: number, before: Placed): Shape[];
}

export interface Rollable {
  chance: Chance;
}

export const chanceOf = ({ state }: Placed): Chance | undefined =>
  (state as Partial<Rollable> | undefined)?.chance;

/** Returns the chances of a tile whose faces are equally likely, and which stores its face as `value`. */
export function fair(faces: readonly number[]): Pick<Chance, 'outcomes' | 'range' | 'roll'> {
  return {
    outcomes: faces,
    range: [Math.min(...faces), Math.max(...faces)],
    roll(random) {
      const value = faces[Math.floor(random() * faces.length)] ?? 0;
      return { outcome: value, fields: { value } };
    },
  };
}
