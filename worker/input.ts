// Reads the bytes of a request, and stops as soon as they pass their limit.
import { Inflate } from 'fflate';
import type { MiddlewareHandler } from 'hono';
import { decodeText } from '../core/base/decode.ts';
import { PolypadError } from '../core/base/error.ts';
import { explainJson } from '../core/base/json-error.ts';
import { pastLimit } from '../core/base/limits.ts';
import { checkBytes } from '../core/document/limits.ts';
import { type ParsedDocument, readDocument } from '../core/document/read.ts';
import { Problem } from './problem.ts';

/** Throws if a length is too great. */
type Limit = (length: number) => void;

/** The factor by which a buffer of unknown size grows. */
const GROWTH = 1.25;

interface ByteCollector {
  readonly length: number;
  push(chunk: Uint8Array): void;
  bytes(): Uint8Array;
}

/** Gathers chunks in one buffer. If `expected` is their total length, they are copied only once. */
export function byteCollector(limit: Limit, expected = 0): ByteCollector {
  let buffer = new ArrayBuffer(expected);
  let length = 0;
  return {
    get length() {
      return length;
    },
    push(chunk) {
      const end = length + chunk.length;
      limit(end);
      if (end > buffer.byteLength) buffer = buffer.transfer(Math.ceil(end * GROWTH));
      new Uint8Array(buffer).set(chunk, length);
      length = end;
    },
    bytes: () => new Uint8Array(length === buffer.byteLength ? buffer : buffer.transfer(length)),
  };
}

/** Content-Length may be missing or wrong, so it only makes a refusal quicker. */
export async function bytesIn({ headers, body }: Request | Response, limit: Limit): Promise<Uint8Array> {
  limit(Number(headers.get('Content-Length')));
  const collected = byteCollector(limit);
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) collected.push(chunk);
  return collected.bytes();
}

/** How long the body of a refused request is read and discarded. */
const MAX_DISCARD_MS = 1000;

/** A client that is still sending when the connection closes sees a broken pipe, and not the refusal. */
export const discardRefusedBody: MiddlewareHandler = async (c, next) => {
  await next();
  const { body } = c.req.raw;
  if (c.res.status >= 400 && body && !body.locked)
    await Promise.race([body.pipeTo(new WritableStream()).catch(() => {}), scheduler.wait(MAX_DISCARD_MS)]);
};

/**
 * Reads a document and frees its bytes at once. Callers still refer to them, and would otherwise keep up to
 * 10 MB.
 */
export function consume(bytes: Uint8Array): ParsedDocument {
  const text = decodeText(bytes);
  (bytes.buffer as ArrayBuffer).transfer(0);
  return readDocument(text, explainJson);
}

/** Reads a small body as JSON, whatever its content type. */
export async function jsonInBody(request: Request): Promise<unknown> {
  const limit: Limit = (length) => {
    if (length > 64 * 1024) throw pastLimit('The body is larger than the limit of 64 KB.');
  };
  const text = decodeText(await bytesIn(request, limit));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(400, `The body is not valid JSON: ${explainJson(text, error)}`);
  }
}

/** Deflate expands at most about a thousandfold, so this much input gives at most a megabyte. */
const INFLATE_STEP = 1024;

export function inflateDocument(packed: string): Uint8Array {
  const collected = byteCollector(checkBytes);
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
      char.charCodeAt(0),
    );
    const inflate = new Inflate((chunk) => collected.push(chunk));
    for (let i = 0; i < bytes.length; i += INFLATE_STEP)
      inflate.push(bytes.subarray(i, i + INFLATE_STEP), i + INFLATE_STEP >= bytes.length);
  } catch (error) {
    throw error instanceof PolypadError
      ? error
      : new Problem(400, 'd is not raw-deflated data in base64url.');
  }
  return collected.bytes();
}
