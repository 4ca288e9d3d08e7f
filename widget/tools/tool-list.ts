// Describes each tool for the toolbar. The tools themselves are made in create-tools.ts.
import {
  DraftingCompass,
  Eraser,
  Hand,
  Highlighter,
  MousePointer2,
  Paintbrush,
  Pencil,
  Pointer,
  Radical,
  Slash,
  Type,
} from 'lucide-preact';
import type { Choice } from './tool.ts';

export interface ToolEntry extends Choice {
  cursor: string;
  /** The first variant is the default. */
  variants?: Choice[] | undefined;
  /** Whether the tool draws in the chosen colour. */
  inks?: boolean;
  usesEditor?: boolean;
  /** Whether the tool selects and moves tiles, and so shows the selection's handles. */
  moves?: boolean;
  /** A hidden tool has no button, and is started by an action. */
  hidden?: boolean;
  /** The item of the `toolbar` list that allows the tool, if that is not its id. */
  listedAs?: string;
}

export const TOOLS: ToolEntry[] = [
  { id: 'move', label: 'tool.move', icon: MousePointer2, cursor: 'default', moves: true },
  { id: 'pan', label: 'tool.pan', icon: Hand, cursor: 'grab', listedAs: 'move' },
  {
    id: 'pen',
    label: 'tool.pen',
    icon: Pencil,
    cursor: 'crosshair',
    inks: true,
    variants: [
      { id: 'pen', label: 'tool.pen', icon: Pencil },
      { id: 'marker', label: 'tool.marker', icon: Paintbrush },
      { id: 'highlighter', label: 'tool.highlighter', icon: Highlighter },
      { id: 'ruler', label: 'tool.ruler', icon: Slash },
    ],
  },
  { id: 'geo', label: 'tool.geo', icon: DraftingCompass, cursor: 'crosshair' },
  { id: 'text', label: 'tool.text', icon: Type, cursor: 'text', inks: true, usesEditor: true },
  { id: 'equation', label: 'tool.equation', icon: Radical, cursor: 'text', inks: true, usesEditor: true },
  { id: 'eraser', label: 'tool.eraser', icon: Eraser, cursor: 'cell' },
  { id: 'taps', label: 'tool.taps', icon: Pointer, cursor: 'default', listedAs: 'move', moves: true },
  { id: 'cut', label: 'action.cut', icon: Slash, cursor: 'crosshair', hidden: true },
];
