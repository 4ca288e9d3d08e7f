// Patterns of origins, for keys and for images: exact, or with `*.` for every subdomain.

import { getDomain } from 'tldts';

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

/** Whether a pattern takes in the sites of many owners, as `https://*.co.uk` and `https://*.github.io` do. */
export function coversPublicSuffix(pattern: string): boolean {
  const [, parent] = /\*\.([^:]+?)\.?(?::\d+)?$/.exec(pattern) ?? [];
  if (!parent || parent === 'localhost') return false;
  // Under a suffix such as `*.sch.uk`, it is each subdomain that is public.
  return [parent, `any.${parent}`].some((host) => !getDomain(host, { allowPrivateDomains: true }));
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
