// A document in a link is its JSON, raw-deflated, in base64url.
import { deflateSync, FlateErrorCode, Inflate } from 'fflate';
import { MAX_BYTES } from '../../core/document/limits.ts';
import { unescapeAscii } from '../../core/protocol/link.ts';

/** Deflate expands at most about a thousandfold, so this much input gives at most a megabyte. */
const INFLATE_STEP_BYTES = 1024;

type Failure = 'link.noDocument' | 'link.cutOff' | 'link.damaged' | 'link.tooLarge';

export function pack(json: string): string {
  const bytes = deflateSync(new TextEncoder().encode(json), { level: 9 });
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/**
 * Returns the packed document of an address in plain base64. Characters that cannot be part of it are dropped,
 * such as line breaks, quoting marks, padding and punctuation.
 */
function packedIn(address: string): string | undefined {
  const plain = unescapeAscii(address)
    .replace(/&(amp;)+/gi, '&')
    .replace(/%[\da-f]{2}|&#?\w+;|<w?br\s*\/?>|\s/gi, '');
  return /#(?:[^#]*?&)?d=([^&?#]*)/
    .exec(plain)?.[1]
    ?.replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^a-z\d+/]/gi, '');
}

/** Returns the JSON of the document in an address, or the message that says why there is none. */
export function unpack(address: string): { json: string } | { failure: Failure } {
  const packed = packedIn(address);
  if (!packed) return { failure: 'link.noDocument' };
  // A single character after the last full group holds less than a byte.
  const whole = packed.length % 4 === 1 ? packed.slice(0, -1) : packed;
  const bytes = Uint8Array.from(atob(whole), (char) => char.charCodeAt(0));
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let json = '';
  let length = 0;
  const inflate = new Inflate((chunk, isLast) => {
    length += chunk.length;
    json += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    for (let i = 0; i < bytes.length; i += INFLATE_STEP_BYTES) {
      inflate.push(bytes.subarray(i, i + INFLATE_STEP_BYTES), i + INFLATE_STEP_BYTES >= bytes.length);
      if (length > MAX_BYTES) return { failure: 'link.tooLarge' };
    }
  } catch (error) {
    const isCutOff = (error as { code?: number }).code === FlateErrorCode.UnexpectedEOF;
    return { failure: isCutOff ? 'link.cutOff' : 'link.damaged' };
  }
  return json ? { json } : { failure: 'link.cutOff' };
}
