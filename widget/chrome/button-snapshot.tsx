import { type ComponentChild, createElement, type JSX } from 'preact';
import type { Locale } from '../../core/locales/locale.ts';
import type { CustomButton } from '../../core/protocol/messages.ts';
import type { Link } from '../frame/link.ts';
import type { Host } from '../state/host.ts';

interface ButtonSnapshotDeps {
  host: Host;
  link: Link;
  locale: Locale;
}

const TAGS = new Set(
  'span div b strong i em u s sub sup small br img svg g path circle ellipse rect line polyline polygon text tspan'.split(
    ' ',
  ),
);
const DROPPED = new Set(['script', 'style', 'template', 'title', 'defs']);
const ATTRIBUTES =
  /^(alt|width|height|viewBox|d|points|transform|opacity|style|(fill|stroke|font|text)(-[a-z]+)?|clip-rule|[cr]?[xy][12]?|r)$/;

function absoluteUrl(url: string, baseUrl: string): string {
  try {
    return new URL(url, baseUrl).href;
  } catch {
    return '';
  }
}

/** Copies only the markup that draws something, and so no script, handler, link or form. */
function copyOf(node: Node, baseUrl: string): ComponentChild {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : null;
  const tag = node.localName;
  if (DROPPED.has(tag)) return null;
  const children = [...node.childNodes].map((child) => copyOf(child, baseUrl));
  if (!TAGS.has(tag)) return children;
  const props = Object.fromEntries(
    [...node.attributes].filter(({ name }) => ATTRIBUTES.test(name)).map(({ name, value }) => [name, value]),
  );
  const src = node.getAttribute('src');
  if (tag === 'img' && src) props.src = absoluteUrl(src, baseUrl);
  return createElement(tag, props, ...children);
}

/** Shows a sanitised copy of a button on the host's page. */
export default function ButtonSnapshot({
  deps,
  button: { id, html, label, disabled },
}: {
  deps: ButtonSnapshotDeps;
  button: CustomButton;
}): JSX.Element {
  const { locale, link, host } = deps;
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const isNamed = !!body.textContent?.trim() || !!body.querySelector('img[alt]');
  const name = label || (isNamed ? undefined : locale.t('common.custom'));
  const isBlank = !isNamed && !body.querySelector('img,svg');
  return (
    <button
      type="button"
      class="text-button custom"
      data-custom={id}
      aria-label={name}
      data-tip={name}
      disabled={disabled}
      onClick={() => link.send({ type: 'button', id })}
    >
      {isBlank ? name : copyOf(body, host.config.value.baseUrl)}
    </button>
  );
}
