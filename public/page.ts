// What the service's own pages share.
import type { PolypadApi } from '../sdk/types.ts';

const MODULE = '/api/latest/polypad.mjs';

export const pageQuery = (): Record<string, string> =>
  Object.fromEntries(new URLSearchParams(location.search));

/** A deployment with no default key is given one in the page's address: `?apiKey=`. */
export async function loadPolypad(
  { lang, apiKey }: { lang?: string; apiKey?: string | undefined } = pageQuery(),
): Promise<PolypadApi> {
  const { Polypad }: { Polypad: PolypadApi } = await import(
    `${MODULE}?lang=${encodeURIComponent(lang ?? 'en')}`
  );
  Polypad.configure({ apiKey });
  Polypad.loadFonts();
  return Polypad;
}

export const byId = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;

export const fetchJson = async <T>(url: string): Promise<T> => (await fetch(url)).json();

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
