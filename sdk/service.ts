import { PolypadError } from '../core/base/error.ts';
import type { LocaleCode } from '../core/locales/codes.ts';
import type { host } from '../core/locales/en/host.ts';

/** The build replaces this with the values for each locale. */
declare const BUILD: { locale: LocaleCode; strings: Record<keyof typeof host, string>; assets: string };
export const build = BUILD;

/** What a copy of the SDK knows about its service. */
export interface Service {
  /** The service's address, without a slash at the end. */
  url?: string | undefined;
  apiKey?: string | undefined;
  /** The key of the last pad, for pages that pass theirs only to `create`. */
  lastApiKey?: string | undefined;
  /** Whether the script was requested as a version below 4, whose API uses the older document format. */
  older: boolean;
}

export function serviceFrom(scriptUrl: string): Service {
  const [, url, file = '', query] =
    /^(https?:[^?#]*)\/api\/((?:latest\/)?polypad[^/?#]*)(\?[^#]*)?/.exec(scriptUrl) ?? [];
  return {
    url,
    apiKey: new URLSearchParams(query).get('apiKey') ?? undefined,
    older: /-v[1-3]\./.test(file),
  };
}

export function urlOf({ url }: Service): string {
  if (url) return url;
  throw new PolypadError(
    'invalid-argument',
    'serviceUrl is not known. Call Polypad.configure({serviceUrl}) first.',
  );
}
