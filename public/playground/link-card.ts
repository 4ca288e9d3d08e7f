// One link in the Share dialog, with its iframe snippet and its QR code.
import { iframeSnippet } from '../../core/base/iframe-snippet.ts';
import { make } from '../page.ts';
import { bindCopy } from './copy.ts';

/** Mail programs and LMS fields often cut a link that is longer. */
const MAX_MAIL_CHARS = 2000;
/** Firefox opens no longer address, and Chrome's limit is twice that. */
const MAX_LINK_CHARS = 1024 * 1024;
/** The largest QR code holds this many bytes. */
const MAX_QR_CHARS = 2953;
/** A longer link gives a code that a camera reads only when it is shown large. */
const MAX_EASY_QR_CHARS = 400;
const IFRAME_HEIGHT_PX = 560;

function field(label: string, value: string): HTMLElement {
  const input = make('input', { value, readOnly: true, onfocus: () => input.select() });
  const button = make('button', { type: 'button' });
  bindCopy(button, input);
  return make('div', { className: 'field' }, make('label', {}, label, input), button);
}

function qrCode(url: string, label: string): HTMLElement {
  const image = make('img', { alt: `QR code: ${label}` });
  const caption = make('span', {}, 'Enlarge');
  const button = make('button', { type: 'button', className: 'qr' }, image, caption);
  button.onclick = () => {
    caption.textContent = button.classList.toggle('large') ? 'Shrink' : 'Enlarge';
    button.scrollIntoView({ block: 'nearest' });
  };
  import('uqr').then(
    ({ renderSVG }) => {
      const svg = renderSVG(url, { ecc: 'L', border: 4 }).replace(
        '<svg',
        '<svg shape-rendering="crispEdges"',
      );
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    },
    () => button.replaceWith(make('p', { className: 'problem' }, 'The QR code could not be loaded.')),
  );
  return button;
}

function warningFor({ length }: string): string | undefined {
  const size = `This link has ${length.toLocaleString('en')} characters`;
  if (length > MAX_LINK_CHARS) return `${size}, which is more than browsers open.`;
  if (length > MAX_QR_CHARS) return `${size}. That is too long for a QR code, and mail programs may cut it.`;
  if (length > MAX_MAIL_CHARS) return `${size}. Mail programs may cut it, and its code is hard to scan.`;
  return length > MAX_EASY_QR_CHARS ? 'The code is dense, so enlarge it for scanning.' : undefined;
}

/** `shorten` makes a room, whose link is short. */
export function linkCard(label: string, url: string, title: string, shorten?: () => void): HTMLElement {
  const fields = make('div', { className: 'fields' });
  if (url.length <= MAX_LINK_CHARS) {
    const snippet = iframeSnippet(url, title || 'Maths canvas', '100%', IFRAME_HEIGHT_PX);
    fields.append(field(label, url), field('Iframe, for a site or an LMS', snippet));
  }
  const warning = warningFor(url);
  if (warning) {
    const className = url.length > MAX_MAIL_CHARS ? 'problem' : 'hint';
    const offer = make(
      'button',
      { type: 'button', className: 'plain' },
      'Make a room, which has a short link',
    );
    offer.onclick = shorten ?? null;
    fields.append(make('p', { className }, `${warning} `, shorten ? offer : ''));
  }
  return make(
    'div',
    { className: 'link-card' },
    fields,
    url.length <= MAX_QR_CHARS ? qrCode(url, label) : '',
  );
}
