// Finds the files that a lesson includes. Compiling never waits, so it lists the files that it still lacks.
import { MAX_INCLUDE_BYTES } from './limits.ts';
import type { IncludedFile } from './tree.ts';

// Every runtime has URL, though the ECMAScript library that core compiles against does not.
declare const URL: new (url: string, base?: string) => { href: string; origin: string; pathname: string };

const MAX_FILES = 200;
/** A file that is included twice counts twice. */
const MAX_TOTAL_CHARS = 5_000_000;
const MAX_INCLUDE_DEPTH = 5;

export type IncludeFault = 'origin' | 'kind' | 'limit' | 'depth';

export type Inclusion =
  { url: string; kind: 'svg' | 'pug'; content: string } | { fault: IncludeFault } | { problem: string };

export class Includes {
  /** The addresses of the files that have yet to be fetched. */
  readonly missing = new Set<string>();
  private readonly baseUrl: string;
  private readonly files: ReadonlyMap<string, IncludedFile>;
  private chars = 0;

  constructor(baseUrl: string, files: ReadonlyMap<string, IncludedFile> = new Map()) {
    this.baseUrl = baseUrl;
    this.files = files;
  }

  /** `within` lists the files that led to this include, the outermost first. */
  find(path: string, within: readonly string[]): Inclusion {
    const address = this.resolve(path, within.at(-1));
    if (!address) return { fault: 'origin' };
    // The host fetches with its cookies, so a lesson must not be able to show the site's other pages.
    const [, extension = 'pug'] = /\.([^./]*)$/.exec(address.pathname) ?? [];
    const kind = extension.toLowerCase();
    if (kind !== 'svg' && kind !== 'pug') return { fault: 'kind' };
    if (!address.pathname.endsWith(`.${extension}`)) address.pathname += '.pug';
    const url = address.href;
    if (within.length >= MAX_INCLUDE_DEPTH || within.includes(url)) return { fault: 'depth' };
    const file = this.files.get(url);
    const isFull = this.files.size + this.missing.size >= MAX_FILES;
    if (!file && isFull && !this.missing.has(url)) return { fault: 'limit' };
    if (!file) this.missing.add(url);
    if (file?.content === undefined) return { problem: file?.problem ?? '' };
    this.chars += file.content.length;
    const isTooMuch = file.content.length > MAX_INCLUDE_BYTES || this.chars > MAX_TOTAL_CHARS;
    return isTooMuch ? { fault: 'limit' } : { url, kind, content: file.content };
  }

  private resolve(path: string, from = this.baseUrl): InstanceType<typeof URL> | undefined {
    try {
      const address = new URL(path.trim(), from);
      const { origin } = new URL(this.baseUrl);
      return address.href.startsWith(`${origin}/`) ? address : undefined;
    } catch {
      return undefined;
    }
  }
}
