import { prepare } from '../../core/tiles/loading.ts';
import { loadEditor, typingTool } from '../editors/index.ts';
import type { Tool } from './tool.ts';

const BLANK = { name: 'equation', expr: '' };

export async function loadEquation(): Promise<Tool> {
  await Promise.all([prepare([BLANK]), loadEditor('equation')]);
  return typingTool('equation', BLANK);
}
