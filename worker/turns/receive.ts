// Gets a request's document into memory, once there is room for it.

import { PolypadError } from '../../core/base/error.ts';
import { checkBytes, MAX_BYTES } from '../../core/document/limits.ts';
import { byteCollector, inflateDocument } from '../input.ts';
import { Problem } from '../problem.ts';
import { type Job, LARGE_DOCUMENT_BYTES } from './job.ts';

const MAX_UPLOAD_SECONDS = 300;
// An upload that keeps others waiting must reach this rate, once its first seconds have passed.
const MIN_BYTES_PER_SECOND = 200_000;
const GRACE_SECONDS = 5;

export async function documentInBody(job: Job, { headers, body }: Request): Promise<Uint8Array> {
  // Content-Length may be missing, and a document of unknown size needs room for the largest.
  const declared = Number(headers.get('Content-Length')) || 0;
  checkBytes(declared);
  if (declared > LARGE_DOCUMENT_BYTES) await job.reserveRoom(declared);
  if (!body) throw new Problem(400, 'The request holds no document.');

  const collected = byteCollector(checkBytes, declared);
  const chunks = body.values({ preventCancel: true });
  const tooSlow = Promise.withResolvers<never>();
  let seconds = 0;
  let isReading = true;
  const timer = setInterval(() => {
    if (isReading) seconds++;
    const isBehind = collected.length < (seconds - GRACE_SECONDS) * MIN_BYTES_PER_SECOND;
    if (seconds > MAX_UPLOAD_SECONDS || (isBehind && job.keepsOthersWaiting))
      tooSlow.reject(new Problem(408, 'The document arrived too slowly.'));
  }, 1000);

  async function readAll(): Promise<void> {
    for await (const chunk of chunks) {
      collected.push(chunk);
      if (collected.length <= LARGE_DOCUMENT_BYTES) continue;
      isReading = false;
      await job.reserveRoom(MAX_BYTES);
      isReading = true;
    }
  }

  try {
    await job.keepingRoom(Promise.race([readAll(), tooSlow.promise]));
  } catch (error) {
    // Any other error comes from the connection.
    throw error instanceof Problem || error instanceof PolypadError
      ? error
      : new Problem(408, 'The connection ended before the whole document had arrived.');
  } finally {
    clearInterval(timer);
  }
  if (!collected.length) throw new Problem(400, 'The request holds no document.');
  return collected.bytes();
}

function inflateIfSmall(packed: string): Uint8Array | { length: number } {
  const bytes = inflateDocument(packed);
  return bytes.length > LARGE_DOCUMENT_BYTES ? { length: bytes.length } : bytes;
}

/** A large document stays packed while it waits for room. */
export async function documentInQuery(job: Job, packed: string): Promise<Uint8Array> {
  const found = inflateIfSmall(packed);
  if (found instanceof Uint8Array) return found;
  await job.reserveRoom(found.length);
  return inflateDocument(packed);
}
