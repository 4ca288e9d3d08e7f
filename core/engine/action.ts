import type { MessageKey, Params } from '../locales/locale.ts';
import type { Placed } from './context.ts';
import type { Edit } from './edit.ts';
import type { Scene } from './scene.ts';

export type ActionValue = string | number | boolean;

/**
 * The control through which the user gives an action its value. A `field` is a text field. The `count` of a
 * choice's option fills in the `{count}` of its label.
 */
export type Input =
  | { type: 'stepper'; min: number; max: number; step?: number }
  | { type: 'choice'; options: readonly { value: string | number; label: MessageKey; count?: number }[] }
  | { type: 'toggle' }
  | { type: 'color' }
  | { type: 'field' };

/** An entry of the action bar. One run of an action gets all the selected tiles of its kind. */
export interface Action<P = Placed> {
  /**
   * The public name that `runAction` and the `actionbar` option use. It is in kebab case, and the same in
   * every locale. An action with the id `edit` also runs on a double click.
   */
  id: string;
  label: MessageKey;
  /** Values for the placeholders in `label`. */
  params?: Params | undefined;
  /**
   * Offers the action even if the `actionbar` option does not list it, because the action is
   * the keyboard's alternative to a drag. Only `actionbar: 'hidden'` removes it.
   */
  unlisted?: boolean | undefined;
  /** The control that asks for a value. An action without one is a plain button. */
  input?: Input | undefined;
  /** Puts the action in the bar's menu, after the common actions, instead of on the bar itself. */
  menu?: boolean | undefined;
  /**
   * Gives one call of `run` the selected tiles of all kinds that list this same action object, so that it can
   * combine them. Otherwise `run` is called once for each kind.
   */
  together?: boolean;
  /**
   * Declares that the action combines tiles without changing their total, as merging does. It then runs separately
   * on the tiles in each container, so that no container's total changes either.
   */
  combines?: boolean;
  /** Offers the action also when its tiles are selected as members of a group. */
  reachesMembers?: boolean;
  /**
   * Decides whether the action is offered for these tiles. By default it is, except that an action with an
   * `input` is offered only if every selected tile has it.
   */
  applies?(tiles: readonly P[], scene: Scene): boolean;
  /** Returns the current value, for the `input` to show. */
  get?(tile: P): ActionValue;
  /**
   * Records the action's changes in `edit`. `value` already has the type of the `input`, and a stepper's value
   * is clamped to its range but not rounded. To reject it for another reason, call `edit.refuse`. A host's
   * `runAction` can pass a number to an action that has no `input`.
   */
  run(tiles: readonly P[], edit: Edit, value: ActionValue | undefined): void;
}
