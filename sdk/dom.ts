/**
 * Creates an element and styles it through the CSSOM, because a host's Content Security Policy may forbid
 * `style` attributes.
 */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  css: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  made.style.cssText = css;
  made.append(...children);
  return made;
}
