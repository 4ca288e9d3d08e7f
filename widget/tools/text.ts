import { prepare } from '../../core/tiles/loading.ts';
import { loadEditor, typingTool } from '../editors/index.ts';
import type { Tool } from './tool.ts';

const BLANK = { name: 'text', html: '' };

/** Has the editor at hand before the first click, so that no key typed after it is missed. */
export async function loadText(): Promise<Tool> {
  await Promise.all([prepare([BLANK]), loadEditor('rich-text')]);
  return typingTool('rich-text', BLANK);
}
