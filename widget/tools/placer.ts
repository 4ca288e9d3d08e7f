import type { Fields } from '../../core/base/json.ts';
import type { Edit } from '../../core/engine/edit.ts';
import { freeSpot } from '../../core/engine/free-space.ts';
import { allowedArea, keptWithin } from '../../core/engine/placement.ts';
import { withFreshIds } from '../../core/engine/references.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { type Box, boundsOf, boxAround, centreOf, encloses } from '../../core/geometry/box.ts';
import { ORIGIN, type Point, point, subtract } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { copiesOf } from '../../core/tile-kit/common-actions.ts';
import { sceneOf } from '../../core/tiles/palette.ts';
import { traitsOf } from '../../core/tiles/traits.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { Drag, snapTolerance } from './drag.ts';
import type { Toolbox } from './toolbox.ts';

interface PlacerDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  link: Link;
  notices: Notices;
  locale: Locale;
}

/** Adds the tiles of another scene under fresh ids, and selects them. */
function addAll(edit: Edit, source: Scene, offset: Point): string[] {
  const nodes = source.items(source.nodes.keys());
  const originals = copiesOf(source, nodes, offset);
  edit.reserve(originals.length);
  const added = withFreshIds(originals, traitsOf).map(([id, data]) => edit.add(data, { id }));
  for (const [index, id] of added.entries())
    for (const { def, tile } of source.tiles([originals[index]?.[0] ?? '']))
      edit.update(id, def.onPlace?.(tile, edit.random) ?? {});
  const isRoot = (_: string, index: number): boolean =>
    source.tiles([originals[index]?.[0] ?? '']).every((node) => source.rootOf(node) === node);
  edit.select(added.filter(isRoot));
  return added;
}

/** Brings new tiles onto the canvas: from the sidebar, the clipboard or a file. */
export class Placer {
  private readonly deps: PlacerDeps;

  constructor(deps: PlacerDeps) {
    this.deps = deps;
  }

  /** Returns new tiles in a scene of their own, with the pad's settings. Their code must have been loaded. */
  preview(tiles: readonly Fields[]): Scene {
    const { scene } = this.deps.model;
    return sceneOf(tiles, scene.settings, scene.doc.options);
  }

  /** Adds the tiles of `source`, centred on a point or else in free space. */
  async place(source: Scene, at?: Point): Promise<void> {
    const { model, camera, edits, notices, locale } = this.deps;
    const bounds: Box = boundsOf(source.nodes.values());
    const wanted = at && subtract(at, centreOf(bounds));
    const offset = wanted
      ? keptWithin(bounds, point(Math.round(wanted.x), Math.round(wanted.y)), allowedArea(model.scene), false)
      : freeSpot(model.scene, bounds, camera.clearView, camera.isLocked);
    this.chooseMoveTool();
    await edits.apply((edit) => addAll(edit, source, Number.isFinite(offset.x + offset.y) ? offset : ORIGIN));
    if (!at && model.selected.length) camera.bringIntoView(boundsOf(model.selected));
    const [first] = model.selected;
    if (first) notices.announce(locale.t('announce.added', { tile: first.description }));
  }

  /** Returns a gesture that drags the tiles of `source` in. `outside` receives the pointer while it is off the canvas. */
  gesture(source: Scene, outside: (pointer: Pointer | undefined) => void): Gesture {
    const { model, stage, camera } = this.deps;
    const { deps } = this;
    const centre = centreOf(boundsOf(source.nodes.values()));
    const before = model.selection.peek();
    let drag: Drag | undefined;

    function withdraw(): void {
      drag?.cancel();
      drag = undefined;
      model.select(before);
    }

    return {
      // A finger has not given the frame the focus yet, and Escape must reach it.
      start: () => stage.element.focus({ preventScroll: true }),
      move(pointer, transaction) {
        const isOnCanvas = encloses(camera.screen, boxAround([pointer.screen]));
        outside(isOnCanvas ? undefined : pointer);
        if (!isOnCanvas) return withdraw();
        if (!drag) {
          let ids: string[] = [];
          const step = transaction.update((edit) => {
            ids = addAll(edit, source, ORIGIN);
          });
          if (!step) return;
          drag = new Drag(deps, transaction, model.scene.tiles(ids), centre, true);
        }
        drag.moveBy(subtract(pointer.at, centre), snapTolerance(camera, pointer));
      },
      end: () => {
        outside(undefined);
        if (!drag) return;
        drag.drop();
        this.chooseMoveTool();
        stage.mirror.focus();
      },
      click: () => this.place(source).then(() => stage.mirror.focus()),
      cancel() {
        outside(undefined);
        withdraw();
      },
    };
  }

  private chooseMoveTool(): void {
    const { toolbox } = this.deps;
    if (toolbox.canUse('move')) toolbox.choose(toolbox.movingTool);
  }
}
