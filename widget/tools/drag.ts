import { path } from '../../core/drawing/shapes.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { Placement } from '../../core/engine/placement.ts';
import { withCarried } from '../../core/engine/relatives.ts';
import { boxAround } from '../../core/geometry/box.ts';
import { IDENTITY, type Matrix, transform } from '../../core/geometry/matrix.ts';
import { circlePath } from '../../core/geometry/path.ts';
import { ORIGIN, type Point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { transformAll } from '../../core/tile-kit/common-actions.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Transaction } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';

interface DragDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  link: Link;
  notices: Notices;
  locale: Locale;
}

/** The distance in screen px within which tiles snap. */
const SNAP_DISTANCE_PX = 10;
/** With more tiles than this, only their picture moves, and the document follows when they are put down. */
const MAX_LIVE_DRAGGED_TILES = 150;

export const snapTolerance = (camera: Camera, { alt }: Pointer): number =>
  alt ? 0 : SNAP_DISTANCE_PX / camera.zoom;

/** Lets tiles that have just been dropped react, and commits the transaction. */
export function putDown(stage: Stage, transaction: Transaction, ids: readonly string[]): void {
  stage.lift([]);
  transaction.commitWith((drop) => afterDrop(drop, ids));
}

/** Moves tiles, by pointer or by keyboard, together with everything that they carry. */
export class Drag {
  private readonly deps: DragDeps;
  private readonly transaction: Transaction;
  private readonly ids: string[];
  /** The dragged tiles and those that they carry, as they were when the drag began. */
  private readonly load: SceneNode[];
  private readonly placement: Placement;
  private readonly isNew: boolean;
  /** This is set for a single tile that slides along whatever it is attached to, and leaves that in place. */
  private readonly lone: SceneNode | undefined;
  private snapped = false;
  private pending: Matrix | undefined;

  constructor(
    deps: DragDeps,
    transaction: Transaction,
    nodes: readonly SceneNode[],
    grabbedAt: Point,
    isNew = false,
  ) {
    const { model, stage } = deps;
    this.deps = deps;
    this.transaction = transaction;
    this.isNew = isNew;
    this.ids = nodes.map((node) => node.id);
    const [first, second] = nodes;
    this.lone = !second && first?.def.movement?.slide?.(first.tile, first.ctx, IDENTITY) ? first : undefined;
    this.load = isNew || this.lone ? [...nodes] : withCarried(model.scene, nodes);
    this.placement = new Placement(model.scene, this.load, grabbedAt);
    stage.lift(this.load.map((node) => node.id));
  }

  moveBy(offset: Point, tolerance: number): void {
    const { stage, link, model } = this.deps;
    const { matrix, snap } = this.placement.after(offset, tolerance, this.isNew);
    this.snapped = !!snap && snap.onto !== 'grid';
    if (this.load.length > MAX_LIVE_DRAGGED_TILES) {
      this.pending = matrix;
      stage.carry(transform(matrix, ORIGIN));
    } else {
      this.apply(matrix);
      this.showSnap(snap?.onto === 'vertex' ? snap.at : undefined);
    }
    const tiles = model.scene
      .tiles(this.ids)
      .map(({ id, tile }) => ({ id, ...transform(this.pending ?? IDENTITY, tile) }));
    if (tiles.length) link.send({ type: 'move', tiles });
  }

  drop(): void {
    const { stage, notices, locale } = this.deps;
    stage.showOverlay([]);
    if (this.pending) this.apply(this.pending);
    if (this.snapped) notices.announce(locale.t('announce.snapped'));
    putDown(stage, this.transaction, this.ids);
  }

  cancel(): void {
    this.transaction.revert();
    this.deps.stage.lift([]);
    this.deps.stage.showOverlay([]);
  }

  private apply(matrix: Matrix): void {
    this.transaction.update((edit) => {
      if (this.lone) transformAll(edit, [this.lone], matrix);
      else for (const node of this.load) edit.transform(node, matrix);
    });
  }

  private showSnap(at: Point | undefined): void {
    const { stage, camera, model } = this.deps;
    const { scene } = model;
    const { zoom } = camera;
    const { theme } = scene.env;
    const ring =
      at && path(circlePath(4 / zoom, at), { fill: theme.paper, stroke: accentOf(theme), width: 2 / zoom });
    stage.showOverlay(ring ? [ring] : [], at && boxAround([at]));
  }
}
