// The list of tools. A tool whose code is large, or seldom used, is loaded when it is chosen.
import { signal } from '@preact/signals';
import {
  DraftingCompass,
  Eraser,
  Hand,
  Highlighter,
  MousePointer2,
  Paintbrush,
  Pencil,
  Radical,
  Slash,
  Type,
} from 'lucide-preact';
import { isListed } from '../../core/document/options.ts';
import { loadStrokes } from '../../core/tiles/loading.ts';
import type { Pad } from '../pad.ts';
import { eraser } from './eraser.ts';
import { move } from './move.ts';
import { pan } from './pan.ts';
import type { Choice, Tool } from './tool.ts';

export interface ToolEntry extends Choice {
  cursor: string;
  /** The first is the default. */
  variants?: Choice[] | undefined;
  /** It draws in the chosen colour. */
  inks?: boolean;
  usesEditor?: boolean;
  /** It has no button: an action hands over to it. */
  hidden?: boolean;
  /** The item of the `toolbar` list that allows it, if that is not its id. */
  listedAs?: string;
  tool: Tool | (() => Promise<Tool>);
}

export const TOOLS: ToolEntry[] = [
  { id: 'move', label: 'tool.move', icon: MousePointer2, cursor: 'default', tool: move },
  { id: 'pan', label: 'tool.pan', icon: Hand, cursor: 'grab', listedAs: 'move', tool: pan },
  {
    id: 'pen',
    label: 'tool.pen',
    icon: Pencil,
    cursor: 'crosshair',
    inks: true,
    tool: () => Promise.all([import('./pen.ts'), loadStrokes()]).then(([{ pen }]) => pen),
    variants: [
      { id: 'pen', label: 'tool.pen', icon: Pencil },
      { id: 'marker', label: 'tool.marker', icon: Paintbrush },
      { id: 'highlighter', label: 'tool.highlighter', icon: Highlighter },
      { id: 'ruler', label: 'tool.ruler', icon: Slash },
    ],
  },
  {
    id: 'geo',
    label: 'tool.geo',
    icon: DraftingCompass,
    cursor: 'crosshair',
    tool: () => import('./geo.ts').then((module) => module.loadGeo()),
  },
  {
    id: 'text',
    label: 'tool.text',
    icon: Type,
    cursor: 'text',
    inks: true,
    usesEditor: true,
    tool: () => import('./text.ts').then((module) => module.loadText()),
  },
  {
    id: 'equation',
    label: 'tool.equation',
    icon: Radical,
    cursor: 'text',
    inks: true,
    usesEditor: true,
    tool: () => import('./equation.ts').then((module) => module.loadEquation()),
  },
  { id: 'eraser', label: 'tool.eraser', icon: Eraser, cursor: 'cell', tool: eraser },
  {
    id: 'cut',
    label: 'action.cut',
    icon: Slash,
    cursor: 'crosshair',
    hidden: true,
    tool: () => import('./cut.ts').then((module) => module.cut),
  },
];

const loaded = signal<Record<string, Tool>>({});

const entryOf = (id: string | undefined): ToolEntry | undefined => TOOLS.find((entry) => entry.id === id);

/** Whether the user may choose a tool. The host may set any. */
export function canUseTool(pad: Pad, id: string): boolean {
  const { toolbar } = pad.options;
  const entry = entryOf(id);
  if (!entry || pad.readOnly || (id === 'pan' && pad.camera.isLocked)) return false;
  // With no toolbar at all, there is still the tool that a pad starts with.
  const isBare = !TOOLS.some((other) => isListed(toolbar, other.id));
  return isListed(toolbar, id) || isListed(toolbar, entry.listedAs ?? id) || (isBare && id === 'move');
}

/** A pad starts with the first tool that its document allows. */
export function activeTool(pad: Pad): ToolEntry & { variant: string | undefined } {
  const { tool, variant } = pad.view.value;
  // The published API names the equation tool as a variant of the text tool.
  const chosen = pad.readOnly ? undefined : (tool === 'text' && entryOf(variant)) || entryOf(tool);
  const entry = chosen ?? TOOLS.find(({ id }) => canUseTool(pad, id)) ?? (TOOLS[0] as ToolEntry);
  const variants = entry.variants ?? loaded.value[entry.id]?.variants;
  const known = variants?.find(({ id }) => id === variant) ?? variants?.[0];
  return { ...entry, variants, variant: known?.id ?? variant };
}

export function chooseTool(pad: Pad, tool: string, variant?: string): void {
  pad.interrupt();
  if (tool !== 'move' && tool !== 'pan') pad.model.select([]);
  pad.show({ tool, variant });
}

export function loadedTool(pad: Pad): Tool | undefined {
  const { id, tool } = activeTool(pad);
  return typeof tool === 'function' ? loaded.value[id] : tool;
}

export async function loadTool(pad: Pad): Promise<Tool | undefined> {
  const { id, tool } = activeTool(pad);
  if (typeof tool !== 'function') return tool;
  const ready = loaded.peek()[id] ?? (await pad.track(tool()));
  if (ready && !loaded.peek()[id]) loaded.value = { ...loaded.peek(), [id]: ready };
  return ready;
}
