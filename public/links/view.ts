// The page `/view#d=…`, which shows the document in its fragment.
import { messageOf } from '../../core/base/error.ts';
import type { PolypadInstance } from '../../sdk/types.ts';
import { byId, loadPolypad, make } from '../page.ts';
import { unpack } from './packing.ts';
import { link, padOptions, showFailure, showTitle, uncover } from './shell.ts';
import { keepWork } from './tab-work.ts';

const isFramed = parent !== self;

/** Returns the origin of the framing page as the browser reports it. Firefox has only the referrer. */
function framingOrigin(): string {
  const reported = location.ancestorOrigins?.[0];
  if (reported && reported !== 'null') return reported;
  return document.referrer ? new URL(document.referrer).origin : 'null';
}

// As in a lesson, the pad's key is checked against the site that frames this page. If it were checked against
// the service's own origin, any site could use the key by framing a link.
if (isFramed) document.body.dataset.lessonHost = framingOrigin();

const Polypad = await loadPolypad(link);
let pad: PolypadInstance | undefined;
let stopKeeping: (() => void) | undefined;

function close(): void {
  stopKeeping?.();
  pad?.destroy();
  byId('note').replaceChildren();
}

function showRefusal(detail: string): void {
  close();
  const isMissing = !link.apiKey && detail.includes('API key is needed');
  const newTab = make('a', { href: location.href, target: '_blank' }, link.strings['link.newTab']);
  if (isMissing) showFailure('link.noKey', 'Add ?apiKey=KEY before the #.');
  else showFailure('link.keyRefused', detail, ...(isFramed ? [newTab] : []));
}

function open(): void {
  close();
  showTitle(undefined);
  const unpacked = unpack(location.href);
  if ('failure' in unpacked) {
    showFailure(unpacked.failure);
    return;
  }
  try {
    pad = Polypad.create('#pad', { ...padOptions, resetState: unpacked.json });
  } catch (error) {
    const isTooLarge = error instanceof Polypad.PolypadError && error.code === 'limit-exceeded';
    showFailure(isTooLarge ? 'link.tooLarge' : 'link.damaged', messageOf(error));
    return;
  }
  uncover();
  showTitle(pad.serialize().title);
  // The SDK itself reports a service that cannot be reached, and offers to try again.
  pad.on('error', ({ code, message }) => {
    if (code === 'key-refused') showRefusal(message);
  });
  if (!link.readOnly) stopKeeping = keepWork(pad, unpacked.json);
}

addEventListener('hashchange', open);
open();
