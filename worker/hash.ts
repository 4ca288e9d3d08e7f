const bytesOf = (data: string | Uint8Array): Uint8Array =>
  typeof data === 'string' ? new TextEncoder().encode(data) : data;

const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const randomHex = (digits: number): string =>
  hexOf(crypto.getRandomValues(new Uint8Array(digits))).slice(0, digits);

/** Returns the hash in hexadecimal. */
export async function sha256(data: string | Uint8Array): Promise<string> {
  return hexOf(new Uint8Array(await crypto.subtle.digest('SHA-256', bytesOf(data))));
}

/** Compares two secrets in constant time. */
export async function sameSecret(given: string, known: string): Promise<boolean> {
  const [first = '', second = ''] = await Promise.all([given, known].map(sha256));
  return crypto.subtle.timingSafeEqual(bytesOf(first), bytesOf(second));
}
