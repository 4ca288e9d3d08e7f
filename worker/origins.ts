// Patterns of origins, for keys and for images: exact, or with `*.` for every subdomain.

const WILDCARD = 'any-subdomain.';

/**
 * Normalises a pattern as browsers spell origins, or returns `undefined` if it is invalid. A trailing slash
 * and capitals are accepted.
 */
export function readOriginPattern(text: string): string | undefined {
  const [, scheme, star, rest] = /^(https?:\/\/)(\*\.)?([^/?#@*\s]+)\/?$/i.exec(text.trim()) ?? [];
  const url = scheme && URL.parse(`${scheme}${star ? WILDCARD : ''}${rest}`);
  if (!url) return undefined;
  // A pattern such as `*.com` would allow nearly everyone.
  const isWide = star && url.hostname.split('.').length < 3 && !url.hostname.endsWith('.localhost');
  return isWide ? undefined : star ? url.origin.replace(WILDCARD, '*.') : url.origin;
}

export function allowsOrigin(patterns: readonly string[], origin: string): boolean {
  if (URL.parse(origin)?.origin !== origin) return false;
  return patterns.some((pattern) => {
    const [start = '', end] = pattern.split('*');
    return end === undefined
      ? pattern === origin
      : origin.startsWith(start) && origin.endsWith(end) && origin.length > pattern.length - 1;
  });
}
