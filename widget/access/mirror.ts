import type { Viewport } from '../../core/document/types.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import { heightOf, isBox, overlaps, widthOf } from '../../core/geometry/box.ts';
import type { Pad } from '../pad.ts';

const MOST_ELEMENTS = 500;
/** In screen px, so that a point or a level line still has an element to focus. */
const LEAST_SIDE = 8;

export function setAttributes(element: Element, attributes: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/** The parallel DOM: one element over each tile in view, for focus, screen readers and hosts' tests. */
export class Mirror {
  readonly element = document.createElement('div');
  private readonly pad: Pad;
  private readonly stage: HTMLElement;
  private readonly elements = new Map<string, HTMLElement>();
  /** The ids to look at in the next sync, or `undefined` for all. */
  private touched: Set<string> | undefined;
  private readonly postponed = new Set<string>();
  private placedFor: Viewport = { x: 0, y: 0, zoom: 1 };
  private selection: ReadonlySet<string> = new Set();
  private stop: HTMLElement | undefined;

  constructor(pad: Pad, stage: HTMLElement) {
    this.pad = pad;
    this.stage = stage;
    this.element.className = 'mirror';
    setAttributes(stage, {
      role: 'application',
      'aria-label': pad.locale.t('canvas.label'),
      'aria-description': pad.locale.t('canvas.help'),
      tabindex: '0',
    });
    this.element.addEventListener('focusin', ({ target }) => {
      this.moveStop(target as HTMLElement);
      pad.stage.requestPaint();
    });
  }

  /** The tile that has the keyboard's focus. */
  get focused(): SceneNode | undefined {
    const id = (document.activeElement as HTMLElement | null)?.dataset?.tile;
    return id === undefined ? undefined : this.pad.scene.nodes.get(id);
  }

  /** The tile at the canvas's tab stop, which stays while the focus is on its handles. */
  get current(): SceneNode | undefined {
    return this.pad.scene.nodes.get(this.stop?.dataset.tile ?? '');
  }

  /** Without an id, the selection if there is one, or else the canvas's own tab stop. */
  focus(id: string | undefined = this.pad.model.selection.peek()[0]): void {
    const [node] = this.pad.scene.tiles(id === undefined ? [] : [id]);
    if (node && this.pad.scene.isShown(node)) this.place(node);
    ((node && this.elements.get(node.id)) ?? this.stop ?? this.stage).focus({ preventScroll: true });
  }

  sceneChanged(replaced: Replaced | undefined): void {
    if (!replaced) this.touched = undefined;
    for (const [id, before] of replaced ?? []) {
      // A group's status covers its members.
      if ((before ?? this.pad.scene.nodes.get(id))?.def.dependencies?.children && !this.pad.model.hasDraft)
        this.touched = undefined;
      this.touched?.add(id);
    }
  }

  /** While the picture is only being moved, the elements move with it as one. */
  sync(painted: 'whole' | 'part' | 'stale'): void {
    const { camera, model, scene } = this.pad;
    const viewport = camera.viewport.peek();
    const hadFocus = this.element.contains(document.activeElement);
    const selection = new Set(model.selection.peek());
    for (const id of [...selection, ...this.selection])
      if (selection.has(id) !== this.selection.has(id)) this.touched?.add(id);
    this.selection = selection;
    if (!model.hasDraft) {
      for (const id of this.postponed) this.touched?.add(id);
      this.postponed.clear();
    }

    if (painted === 'whole' || !this.touched) {
      this.placedFor = viewport;
      const inView = scene.shownIn(camera.view);
      const topmost: string[] = [];
      for (let node = inView.pop(); node && topmost.length < MOST_ELEMENTS; node = inView.pop())
        if (this.belongs(node)) topmost.push(node.id);
      const wanted = new Set(topmost.reverse());
      for (const id of [...this.elements.keys()])
        if (!wanted.has(id) && this.focused?.id !== id) this.remove(id);
      this.touched = new Set([...this.elements.keys(), ...wanted]);
    }
    for (const id of this.touched) {
      const node = scene.nodes.get(id);
      if (!node || !this.belongs(node)) this.remove(id);
      else if (this.elements.has(id) || this.elements.size < MOST_ELEMENTS) this.place(node);
    }
    this.touched.clear();

    const factor = viewport.zoom / this.placedFor.zoom;
    const { x, y } = camera.toScreen(this.placedFor);
    this.element.style.transform = `translate(${x}px,${y}px) scale(${factor})`;
    if (!this.stop?.isConnected)
      this.moveStop([...this.elements.values()].find((element) => !element.dataset.member));
    if (hadFocus && !this.element.contains(document.activeElement)) this.focus();
  }

  private belongs(node: SceneNode): boolean {
    const isNear = overlaps(node.bounds, this.pad.camera.view) || this.focused?.id === node.id;
    return !node.entry.isStroke && isBox(node.bounds) && isNear && this.pad.scene.isShown(node);
  }

  /** The canvas is one tab stop: at a tile if it has any, and otherwise as a whole. */
  private moveStop(element: HTMLElement | undefined): void {
    if (this.stop) this.stop.tabIndex = -1;
    this.stop = element;
    if (element) element.tabIndex = 0;
    this.stage.tabIndex = element ? -1 : 0;
  }

  private remove(id: string): void {
    this.elements.get(id)?.remove();
    this.elements.delete(id);
  }

  private place(node: SceneNode): void {
    const { scene, model } = this.pad;
    let element = this.elements.get(node.id);
    // What a drag passes through on its way is not worth laying out, or reading aloud.
    if (model.hasDraft && element) {
      this.postponed.add(node.id);
      return;
    }
    if (!element) {
      element = this.element.appendChild(document.createElement('div'));
      element.tabIndex = -1;
      element.dataset.tile = node.id;
      this.elements.set(node.id, element);
    }
    const { x, y, zoom } = this.placedFor;
    const [width, height] = [widthOf(node.bounds) * zoom, heightOf(node.bounds) * zoom];
    const [padX, padY] = [Math.max(0, LEAST_SIDE - width) / 2, Math.max(0, LEAST_SIDE - height) / 2];
    const order = node.def.dependencies?.children ? 0 : (node.layer + 1) * 1e7 + node.entry.rank;
    element.style.cssText = `left:${(node.bounds.minX - x) * zoom - padX}px;top:${(node.bounds.minY - y) * zoom - padY}px;width:${width + 2 * padX}px;height:${height + 2 * padY}px;z-index:${order}`;
    const isMember = scene.rootOf(node) !== node;
    const isInert = this.pad.readOnly || isMember || scene.statusOf(node) === 'locked';
    setAttributes(element, {
      role: isInert ? 'img' : 'button',
      'aria-label': node.description,
      'aria-pressed': isInert ? undefined : String(this.selection.has(node.id)),
      'data-member': isMember ? 'true' : undefined,
    });
  }
}
