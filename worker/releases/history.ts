import type { Release } from '../../core/protocol/release.ts';

/**
 * Lists every release before this one, oldest first, as its `dist/release.json` names it.
 * A service that has not archived one of them answers its addresses with the newest release.
 */
export const EARLIER_RELEASES: readonly Pick<Release, 'version' | 'folder'>[] = [
  { version: '5.1.0', folder: 'assets/c6b78b918925' },
];
