// What every random tile offers to the actions and tables that roll it.
import type { Fields } from '../../base/json.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Placed } from '../../engine/context.ts';
import type { MessageKey } from '../../locales/locale.ts';

export interface Roll {
  outcome: number;
  /** The fields with which the tile shows it. */
  fields: Fields;
}

export interface Chance {
  /** What a table calls the tile. */
  name: MessageKey;
  /** All that can come up, where those are few. */
  outcomes?: readonly number[] | undefined;
  /** Where nearly all outcomes lie. */
  range: readonly [low: number, high: number];
  isContinuous?: boolean | undefined;
  /** Words for the outcomes 0, 1 and so on. */
  words?: readonly MessageKey[];
  roll(random: () => number): Roll;
  /** Its drawing on the way to what it shows now, as `left` goes from 1 to 0. */
  rolling(left: number, before: Placed): Shape[];
}

export interface Rollable {
  chance: Chance;
}

export const chanceOf = ({ state }: Placed): Chance | undefined =>
  (state as Partial<Rollable> | undefined)?.chance;

/** Each of the faces is as likely, and is stored as `value`. */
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
