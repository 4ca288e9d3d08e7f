// Keys are kept only as hashes. They are random and long, so a slow hash would add nothing.
import { sha256 } from '../hash.ts';

export interface KeyRecord {
  id: string;
  name: string;
  kind: 'publishable' | 'secret';
  origins: string[];
  /** Whether the key may create rooms. */
  store: boolean;
  /** The time of creation, in ISO 8601. */
  created: string;
}

/** A key from before there were rooms has no `store`. */
type Stored = Omit<KeyRecord, 'store'> & { hash: string; store?: boolean };

const PREFIX = 'key:';
const ID_LENGTH = 16;

export const isIssued = (key: string): boolean => /^[ps]k_[\da-f]{40}$/.test(key);

const withoutHash = ({ hash, ...record }: Stored): KeyRecord => ({ ...record, store: record.store === true });

export async function createKey(
  store: KVNamespace,
  wanted: Omit<KeyRecord, 'id' | 'created'>,
): Promise<KeyRecord & { key: string }> {
  const random = await sha256(crypto.getRandomValues(new Uint8Array(32)));
  const key = `${wanted.kind === 'secret' ? 'sk' : 'pk'}_${random.slice(0, 40)}`;
  const hash = await sha256(key);
  const record: KeyRecord = { id: hash.slice(0, ID_LENGTH), ...wanted, created: new Date().toISOString() };
  await store.put(PREFIX + record.id, JSON.stringify({ ...record, hash }));
  return { ...record, key };
}

export async function findKey(store: KVNamespace, key: string): Promise<KeyRecord | undefined> {
  const hash = await sha256(key);
  const stored = await store.get<Stored>(PREFIX + hash.slice(0, ID_LENGTH), 'json');
  return stored?.hash === hash ? withoutHash(stored) : undefined;
}

export async function listKeys(store: KVNamespace): Promise<KeyRecord[]> {
  const records: KeyRecord[] = [];
  let cursor: string | undefined;
  do {
    // A bulk read takes a hundred at most.
    const page = await store.list({ prefix: PREFIX, limit: 100, cursor });
    const found = page.keys.length
      ? await store.get<Stored>(
          page.keys.map(({ name }) => name),
          'json',
        )
      : [];
    for (const stored of found.values()) if (stored) records.push(withoutHash(stored));
    cursor = page.list_complete ? undefined : page.cursor;
  } while (cursor);
  return records.sort((a, b) => a.created.localeCompare(b.created));
}

/** Returns whether there was such a key. */
export async function revokeKey(store: KVNamespace, id: string): Promise<boolean> {
  if (id.length !== ID_LENGTH || !(await store.get(PREFIX + id))) return false;
  await store.delete(PREFIX + id);
  return true;
}
