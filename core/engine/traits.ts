// The parts of the tile contract that are plain data. The build copies them into `tiles/generated/traits.ts`,
// so that the SDK can use them at once, without loading any tile's code.

import type { Fields } from '../base/json.ts';

/** Declares a tile to be part of a task. A learner's work can neither add such a tile nor change how it is set up. */
export interface ActivityTrait {
  /** The fields in which the tile keeps a learner's response. They are the only ones taken from a learner's work. */
  answerFields?: readonly string[];
  /**
   * Makes the tile worth one point, which it earns while its stored `correct` field is true. With `unless`,
   * the tile is not worth a point while the field `unless.field` is empty or equals `unless.is`.
   */
  marked?: true | { unless: { field: string; is: string } };
  /**
   * Declares that pressing the tile's handles changes other tiles. Marking then accepts those changes in a
   * learner's work, even on locked tiles. From a tile of the task it still takes only the `answerFields`.
   */
  isButton?: boolean;
  /** Makes the tile's bounding box the region that a pad shows first, and that a thumbnail shows. */
  isFirstView?: boolean;
}

/** Names the fields that refer to other tiles, so that a copy of several tiles can refer to the other copies. */
export interface ReferencesTrait {
  /** The field that lists the ids of other tiles, separated by commas. */
  members?: string;
  /** The field that holds the name by which other tiles refer to this one. Each copy gets a new name. */
  key?: string;
  /** The field that holds an expression, in which the `key` names of other tiles appear. */
  expression?: string;
  /** The field that holds a text whose `${}` slots are such expressions. */
  template?: string;
}

export type TranslatableType = 'html' | 'url' | 'expr';

export interface Traits {
  /** Makes the tile part of a task, as a question blank or a drop zone is. */
  activity?: ActivityTrait;
  /** Names the fields that refer to other tiles, which must be rewritten when tiles are copied. */
  references?: ReferencesTrait;
  /** Names the field that `Polypad.translate` passes to the host's translator, and what kind of text it holds. */
  translatable?: { field: string; type: TranslatableType };
}

/** Finds the traits of a stored tile. An unknown tile has none. */
export type TraitsLookup = (data: Fields) => Traits;
