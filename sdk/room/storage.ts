import type { OutboxStorage } from '../../core/protocol/room/outbox.ts';

/** Keeps a room's unsent changes in the host's `localStorage`. A browser may refuse that, or have no room left. */
export function storageFor(roomId: string): OutboxStorage {
  const prefix = `polypad-room/${roomId}/`;
  function attempt<T>(use: (storage: Storage) => T, otherwise: T): T {
    try {
      return use(localStorage);
    } catch {
      return otherwise;
    }
  }
  return {
    values: () =>
      attempt(
        (storage) =>
          Object.keys(storage)
            .filter((key) => key.startsWith(prefix))
            .map((key) => storage.getItem(key) ?? ''),
        [],
      ),
    set: (key, value) =>
      attempt((storage) => {
        storage.setItem(prefix + key, value);
        return true;
      }, false),
    delete: (key) => attempt((storage) => storage.removeItem(prefix + key), undefined),
  };
}
