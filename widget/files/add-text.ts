// Pasted or dropped text becomes a table if it is data, and otherwise a text tile.

import { allowedArea } from '../../core/engine/placement.ts';
import { widthOf } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { layOut } from '../../core/text/layout.ts';
import { fontSizeOf } from '../../core/text/measure.ts';
import { isList, pastedBlocks, withScripts } from '../../core/text/pasted.ts';
import { type Block, plainText, toHtml } from '../../core/text/rich-text.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Placer } from '../tools/placer.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import type { Incoming } from './incoming.ts';

interface AddTextDeps {
  model: Model;
  camera: Camera;
  edits: Edits;
  toolbox: Toolbox;
  placer: Placer;
  notices: Notices;
  locale: Locale;
}

/** Pasted text with more characters than this is wrapped. */
const MAX_UNWRAPPED_LENGTH = 50;
/** The width at which pasted text is wrapped, if the view has room for it. */
const PROSE_WIDTH_PX = 400;
/** Pasted text is at most this share of the view's width. */
const MAX_VIEW_SHARE = 0.85;

/** Matches the text that comes with a copied image: its address or its file's name. */
const IMAGE_NAME = /^(?:https?|file|data|blob):|\.(?:png|jpe?g|gif|webp|svg|heic|avif|bmp|tiff?)$/i;

async function placeText({ model, camera, placer }: AddTextDeps, blocks: Block[]): Promise<void> {
  const visible = Math.min(widthOf(camera.clearView), widthOf(allowedArea(model.scene) ?? camera.clearView));
  const width = Math.min(PROSE_WIDTH_PX, Math.floor(MAX_VIEW_SHARE * visible));
  const wraps =
    plainText(blocks).length > MAX_UNWRAPPED_LENGTH || layOut(blocks, fontSizeOf(0), Infinity).width > width;
  const tile = { name: 'text', html: toHtml(blocks), ...(wraps && { width }) };
  await prepare([tile]);
  await placer.place(placer.preview([tile]));
}

/** Returns false if nothing was added, in which case any image that came with the text is the content. */
export async function addText(deps: AddTextDeps, incoming: Incoming): Promise<boolean> {
  const { files, text, html, at, isDrop } = incoming;
  const namesImage = html ? !plainText(pastedBlocks('', html)) : IMAGE_NAME.test(text.trim());
  if (files.length && namesImage) return false;
  if ((files.length ? /\t|\n./ : /[\t\n\r]/).test(text) && !isList(text, html)) {
    const { pasteData } = await import('./add-data.ts');
    if (await pasteData(deps, withScripts(text, html), isDrop ? at : undefined)) return true;
  }
  const blocks = pastedBlocks(text, html);
  if (!plainText(blocks) || !deps.toolbox.canUse('text')) return false;
  await placeText(deps, blocks);
  return true;
}
