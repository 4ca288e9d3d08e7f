// One Durable Object for each API key lists its rooms and holds its quota.
import { DurableObject } from 'cloudflare:workers';
import type { Env } from '../env.ts';

const MB = 1024 * 1024;
const DEFAULT_MAX_ROOMS = 10_000;
const DEFAULT_MAX_MEGABYTES = 2048;
// A room is given more than it asks for, so that it asks only now and then.
const MIN_SPARE_BYTES = 32 * 1024;
const SPARE_SHARE = 0.125;

export type Admission = { allowance: number } | { refusal: string };

function setting(value: string | undefined, fallback: number): number {
  const number = Number.parseFloat(value ?? '');
  return number >= 0 ? number : fallback;
}

export class RoomLedger extends DurableObject<Env> {
  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    ctx.storage.sql.exec(
      'CREATE TABLE IF NOT EXISTS rooms (id TEXT PRIMARY KEY, allowance INTEGER NOT NULL) WITHOUT ROWID',
    );
  }

  add(id: string, bytes: number): Admission {
    const { sql } = this.ctx.storage;
    const maxRooms = setting(this.env.KEY_MAX_ROOMS, DEFAULT_MAX_ROOMS);
    if (sql.exec<{ count: number }>('SELECT count(*) AS count FROM rooms').one().count >= maxRooms)
      return { refusal: `This key has reached its quota of ${maxRooms} rooms. Erase some first.` };
    const allowance = this.#allowanceFor(id, bytes);
    if (!allowance)
      return { refusal: `This room would pass the key’s quota of ${this.#megabytes} MB. Erase some first.` };
    sql.exec('INSERT INTO rooms VALUES (?, ?)', id, allowance);
    return { allowance };
  }

  /** Returns the room's new allowance, which is at least `bytes`, or 0 if the quota does not have that much. */
  grow(id: string, bytes: number): number {
    const allowance = this.#allowanceFor(id, bytes);
    if (allowance) this.ctx.storage.sql.exec('UPDATE rooms SET allowance = ? WHERE id = ?', allowance, id);
    return allowance;
  }

  remove(id: string): void {
    this.ctx.storage.sql.exec('DELETE FROM rooms WHERE id = ?', id);
  }

  has(id: string): boolean {
    return this.ctx.storage.sql.exec('SELECT 1 FROM rooms WHERE id = ?', id).toArray().length > 0;
  }

  list(after: string, limit: number): string[] {
    return this.ctx.storage.sql
      .exec<{ id: string }>('SELECT id FROM rooms WHERE id > ? ORDER BY id LIMIT ?', after, limit)
      .toArray()
      .map(({ id }) => id);
  }

  get #megabytes(): number {
    return setting(this.env.KEY_MAX_MEGABYTES, DEFAULT_MAX_MEGABYTES);
  }

  #allowanceFor(id: string, bytes: number): number {
    const { others } = this.ctx.storage.sql
      .exec<{ others: number }>('SELECT total(allowance) AS others FROM rooms WHERE id != ?', id)
      .one();
    const free = this.#megabytes * MB - others;
    if (bytes > free) return 0;
    return Math.floor(Math.min(free, bytes + Math.max(MIN_SPARE_BYTES, bytes * SPARE_SHARE)));
  }
}
