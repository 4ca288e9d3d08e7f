import { signal } from '@preact/signals';
import { isListed } from '../../core/document/options.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Tool, ToolSource } from './tool.ts';
import { TOOLS, type ToolEntry } from './tool-list.ts';

interface ToolboxDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  edits: Edits;
  tasks: Tasks;
}

const entryOf = (id: string | undefined): ToolEntry | undefined => TOOLS.find((entry) => entry.id === id);

/** Knows which tools the user may choose and which one is active, and loads that tool's code. */
export class Toolbox {
  /** The tool that the user last chose for moving tiles, which other tools return to. */
  movingTool = 'move';
  private readonly deps: ToolboxDeps;
  private readonly loaded = signal<Record<string, Tool>>({});
  private sources: Record<string, ToolSource> = {};

  constructor(deps: ToolboxDeps) {
    this.deps = deps;
  }

  /** The active tool and its variant. Until one is chosen, it is the first tool that the document allows. */
  get active(): ToolEntry & { variant: string | undefined } {
    const { host, ui } = this.deps;
    const { tool, variant } = ui.view.value;
    // The published API names the equation tool as a variant of the text tool.
    const chosen = host.readOnly ? undefined : (tool === 'text' && entryOf(variant)) || entryOf(tool);
    const entry = chosen ?? TOOLS.find(({ id }) => this.canUse(id)) ?? (TOOLS[0] as ToolEntry);
    const hasOnePen = entry.id === 'pen' && this.deps.model.options.pens !== 'all';
    if (hasOnePen) return { ...entry, variants: undefined, variant: variant ?? 'pen' };
    const variants = entry.variants ?? this.loaded.value[entry.id]?.variants;
    const known = variants?.find(({ id }) => id === variant) ?? variants?.[0];
    return { ...entry, variants, variant: known?.id ?? variant };
  }

  /** The implementation of the active tool, or `undefined` until its code has loaded. */
  get loadedTool(): Tool | undefined {
    const { id } = this.active;
    const source = this.sources[id];
    return typeof source === 'function' ? this.loaded.value[id] : source;
  }

  /** Supplies the tools. They come after the constructor, because some of them need the toolbox themselves. */
  install(sources: Record<string, ToolSource>): void {
    this.sources = sources;
  }

  /** Returns whether the user may choose a tool. The host may set any tool. */
  canUse(id: string): boolean {
    const { model, host, camera } = this.deps;
    const { toolbar } = model.options;
    const entry = entryOf(id);
    if (!entry || host.readOnly || (id === 'pan' && camera.isLocked)) return false;
    // A pad whose toolbar lists no tool still has the move tool.
    const listsNoTool = !TOOLS.some((other) => isListed(toolbar, other.id));
    return isListed(toolbar, id) || isListed(toolbar, entry.listedAs ?? id) || (listsNoTool && id === 'move');
  }

  choose(tool: string, variant?: string): void {
    const { edits, model, ui } = this.deps;
    edits.interrupt();
    if (entryOf(tool)?.moves) this.movingTool = tool;
    else if (tool !== 'pan') model.select([]);
    ui.setView({ tool, variant });
  }

  /** Loads the active tool. It resolves to `undefined` if that fails. */
  async load(): Promise<Tool | undefined> {
    const { loaded } = this;
    const { id } = this.active;
    const source = this.sources[id];
    if (typeof source !== 'function') return source;
    const tool = loaded.peek()[id] ?? (await this.deps.tasks.track(source()));
    if (tool && !loaded.peek()[id]) loaded.value = { ...loaded.peek(), [id]: tool };
    return tool;
  }
}
