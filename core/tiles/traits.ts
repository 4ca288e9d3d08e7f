// The traits of every tile, whether or not its family has been loaded. A family cannot import this file,
// because the build writes it from the families. They use `loadedTraitsOf` in `engine/registry.ts`.

import { type Fields, own } from '../base/json.ts';
import { looseName } from '../base/loose.ts';
import type { Traits } from '../engine/traits.ts';
import { TRAITS } from './generated/traits.ts';

export function traitsOf(data: Fields): Traits {
  return own(TRAITS, looseName(data.name) ?? '') ?? {};
}

/** Whether a stored tile is part of a task, as a question blank or a drop zone is. */
export function isTaskTile(data: Fields): boolean {
  return traitsOf(data).activity !== undefined;
}
