import { type Fields, own, sameJson } from '../core/base/json.ts';
import { patched } from '../core/document/change.ts';
import { isRestriction } from '../core/document/restrictions.ts';

/** The options that the host has set with `setOptions`, which a reset keeps. `undefined` is one that it has unset. */
export class HostOptions {
  readonly #values = new Map<string, unknown>();

  /**
   * A host may pass the current options back along with its own. So a setting that the learner can choose, such as
   * the grid, becomes the host's only if the call has changed it.
   */
  note(given: Fields, before: Fields): void {
    for (const [name, value] of Object.entries(given))
      if (isRestriction(name) || !sameJson(value, own(before, name))) this.#values.set(name, value);
  }

  /** A document that the host loads overrules its earlier calls. Saved work agrees with them, so they stay. */
  keepThoseIn(loaded: Fields): void {
    for (const [name, value] of this.#values)
      if (!sameJson(value, own(loaded, name))) this.#values.delete(name);
  }

  over(options: Fields): Fields {
    return patched(options, Object.fromEntries(this.#values));
  }
}
