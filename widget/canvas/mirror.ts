import type { Viewport } from '../../core/document/types.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import { heightOf, isBox, overlaps, widthOf } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { setAttributes } from '../frame/attributes.ts';
import type { Camera } from '../state/camera.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';

interface MirrorDeps {
  model: Model;
  host: Host;
  camera: Camera;
  locale: Locale;
}

const MAX_ELEMENTS = 500;
/** The smallest side of an element in screen px, so that a point or a horizontal line can still be focused. */
const MIN_SIDE_PX = 8;

/** Keeps a parallel DOM with one element over each tile in view, for focus, screen readers and hosts' tests. */
export class Mirror {
  readonly element = document.createElement('div');
  private readonly deps: MirrorDeps;
  private readonly stage: HTMLElement;
  private readonly elements = new Map<string, HTMLElement>();
  /** The ids to update in the next sync, or `undefined` for all of them. */
  private touched: Set<string> | undefined;
  private readonly postponed = new Set<string>();
  private placedFor: Viewport = { x: 0, y: 0, zoom: 1 };
  private selection: ReadonlySet<string> = new Set();
  private tabStop: HTMLElement | undefined;

  constructor(deps: MirrorDeps, stage: HTMLElement, onFocus: () => void) {
    this.deps = deps;
    this.stage = stage;
    this.element.className = 'mirror';
    setAttributes(stage, {
      role: 'application',
      'aria-label': deps.locale.t('canvas.label'),
      'aria-description': deps.locale.t('canvas.help'),
      tabindex: '0',
    });
    this.element.addEventListener('focusin', ({ target }) => {
      this.moveTabStop(target as HTMLElement);
      onFocus();
    });
  }

  /** The tile that has the keyboard's focus. */
  get focused(): SceneNode | undefined {
    const id = (document.activeElement as HTMLElement | null)?.dataset?.tile;
    return id === undefined ? undefined : this.deps.model.scene.nodes.get(id);
  }

  /** The tile that is the canvas's tab stop. It stays the same while the focus is on the tile's handles. */
  get current(): SceneNode | undefined {
    return this.deps.model.scene.nodes.get(this.tabStop?.dataset.tile ?? '');
  }

  /** Focuses a tile. The default is the first selected tile, or else the canvas's tab stop. */
  focus(id: string | undefined = this.deps.model.selection.peek()[0]): void {
    const [node] = this.deps.model.scene.items(id === undefined ? [] : [id]);
    if (node && this.deps.model.scene.isShown(node)) this.place(node);
    ((node && this.elements.get(node.id)) ?? this.tabStop ?? this.stage).focus({ preventScroll: true });
  }

  sceneChanged(replaced: Replaced | undefined): void {
    if (!replaced) this.touched = undefined;
    for (const [id, before] of replaced ?? []) {
      // A group's status covers its members.
      if (
        (before ?? this.deps.model.scene.nodes.get(id))?.def.dependencies?.children &&
        !this.deps.model.hasDraft
      )
        this.touched = undefined;
      this.touched?.add(id);
    }
  }

  /**
   * Updates the elements after a paint. While the cached picture is only moved, they all move with one
   * transform.
   */
  sync(painted: 'whole' | 'part' | 'stale'): void {
    const { camera, model } = this.deps;
    const { scene } = model;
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
      for (let node = inView.pop(); node && topmost.length < MAX_ELEMENTS; node = inView.pop())
        if (this.needsElement(node)) topmost.push(node.id);
      const wanted = new Set(topmost.reverse());
      for (const id of [...this.elements.keys()])
        if (!wanted.has(id) && this.focused?.id !== id) this.remove(id);
      this.touched = new Set([...this.elements.keys(), ...wanted]);
    }
    for (const id of this.touched) {
      const node = scene.nodes.get(id);
      if (!node || !this.needsElement(node)) this.remove(id);
      else if (this.elements.has(id) || this.elements.size < MAX_ELEMENTS) this.place(node);
    }
    this.touched.clear();

    const factor = viewport.zoom / this.placedFor.zoom;
    const { x, y } = camera.toScreen(this.placedFor);
    this.element.style.transform = `translate(${x}px,${y}px) scale(${factor})`;
    if (!this.tabStop?.isConnected)
      this.moveTabStop([...this.elements.values()].find((element) => !element.dataset.member));
    if (hadFocus && !this.element.contains(document.activeElement)) this.focus();
  }

  private needsElement(node: SceneNode): boolean {
    // A stroke has an element only while it has the focus, because handwriting would crowd out the tiles.
    const isInView = !node.entry.isStroke && overlaps(node.bounds, this.deps.camera.view);
    const isNear = isInView || this.focused?.id === node.id;
    return isBox(node.bounds) && isNear && this.deps.model.scene.isShown(node);
  }

  /** Moves the canvas's one tab stop to a tile's element, or to the whole canvas if there is no tile. */
  private moveTabStop(element: HTMLElement | undefined): void {
    if (this.tabStop) this.tabStop.tabIndex = -1;
    this.tabStop = element;
    if (element) element.tabIndex = 0;
    this.stage.tabIndex = element ? -1 : 0;
  }

  private remove(id: string): void {
    this.elements.get(id)?.remove();
    this.elements.delete(id);
  }

  private place(node: SceneNode): void {
    const { model, host } = this.deps;
    const { scene } = model;
    let element = this.elements.get(node.id);
    // The intermediate positions of a drag are not worth laying out or reading aloud.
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
    const width = widthOf(node.bounds) * zoom;
    const height = heightOf(node.bounds) * zoom;
    const padX = Math.max(0, MIN_SIDE_PX - width) / 2;
    const padY = Math.max(0, MIN_SIDE_PX - height) / 2;
    const order = node.def.dependencies?.children ? 0 : (node.layer + 1) * 1e7 + node.entry.rank;
    element.style.cssText = `left:${(node.bounds.minX - x) * zoom - padX}px;top:${(node.bounds.minY - y) * zoom - padY}px;width:${width + 2 * padX}px;height:${height + 2 * padY}px;z-index:${order}`;
    const isMember = scene.rootOf(node) !== node;
    const isInert = host.readOnly || isMember || scene.statusOf(node) === 'locked';
    setAttributes(element, {
      role: isInert ? 'img' : 'button',
      'aria-label': node.description,
      'aria-pressed': isInert ? undefined : String(this.selection.has(node.id)),
      'data-member': isMember ? 'true' : undefined,
    });
  }
}
