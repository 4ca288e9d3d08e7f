import { path } from '../../core/drawing/shapes.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { Placement } from '../../core/engine/placement.ts';
import { withCarried } from '../../core/engine/relatives.ts';
import { boxAround } from '../../core/geometry/box.ts';
import { IDENTITY, type Matrix, transform } from '../../core/geometry/matrix.ts';
import { circlePath } from '../../core/geometry/path.ts';
import { ORIGIN, type Point } from '../../core/geometry/point.ts';
import { transformAll } from '../../core/tile-kit/common-actions.ts';
import { accentOf } from '../canvas/highlights.ts';
import { runEffect } from '../effects.ts';
import type { Pad } from '../pad.ts';
import type { Pointer } from './tool.ts';

/** In screen px. */
const SNAP_DISTANCE = 10;
/** With more tiles than this, only their picture moves, and the document follows when they are put down. */
const MOST_FOLLOWED = 150;

export const snapTolerance = (pad: Pad, { alt }: Pointer): number =>
  alt ? 0 : SNAP_DISTANCE / pad.camera.zoom;

/** Lets tiles that have just been put down react, and ends the gesture. */
export function putDown(pad: Pad, ids: readonly string[]): void {
  const before = new Map(pad.scene.tiles(ids).map((node) => [node.id, node]));
  const edit = pad.extend((drop) => afterDrop(drop, ids));
  pad.stage.lift([]);
  if (edit) {
    const changed = Object.keys(pad.model.draft).filter(
      (id) => before.has(id) || edit.animationPoints.has(id),
    );
    pad.stage.motions.follow(new Map(changed.map((id) => [id, before.get(id)])), edit.animationPoints);
  }
  pad.commit();
  for (const effect of edit?.effects ?? []) pad.attempt(async () => runEffect(pad, effect));
}

/** Tiles being moved, by pointer or by keyboard, with all that they carry. */
export class Drag {
  private readonly pad: Pad;
  private readonly ids: string[];
  /** As they lay when the drag began. */
  private readonly load: SceneNode[];
  private readonly placement: Placement;
  private readonly isNew: boolean;
  /** A lone tile that slides along what it stands on, and leaves that in place. */
  private readonly lone: SceneNode | undefined;
  private snapped = false;
  private pending: Matrix | undefined;

  constructor(pad: Pad, nodes: readonly SceneNode[], grabbedAt: Point, isNew = false) {
    this.pad = pad;
    this.isNew = isNew;
    this.ids = nodes.map((node) => node.id);
    const [first, second] = nodes;
    this.lone = !second && first?.def.movement?.slide?.(first.tile, first.ctx, IDENTITY) ? first : undefined;
    this.load = isNew || this.lone ? [...nodes] : withCarried(pad.scene, nodes);
    this.placement = new Placement(pad.scene, this.load, grabbedAt);
    pad.stage.lift(this.load.map((node) => node.id));
  }

  moveBy(offset: Point, tolerance: number): void {
    const { pad } = this;
    const { matrix, snap } = this.placement.after(offset, tolerance, this.isNew);
    this.snapped = !!snap && snap.onto !== 'grid';
    if (this.load.length > MOST_FOLLOWED) {
      this.pending = matrix;
      pad.stage.carry(transform(matrix, ORIGIN));
    } else {
      this.apply(matrix);
      this.showSnap(snap?.onto === 'vertex' ? snap.at : undefined);
    }
    pad.link.send({
      type: 'move',
      tiles: pad.scene
        .tiles(this.ids)
        .map(({ id, tile }) => ({ id, ...transform(this.pending ?? IDENTITY, tile) })),
    });
  }

  drop(): void {
    this.pad.stage.showOverlay([]);
    if (this.pending) this.apply(this.pending);
    if (this.snapped) this.pad.announce(this.pad.locale.t('announce.snapped'));
    putDown(this.pad, this.ids);
  }

  cancel(): void {
    this.pad.model.cancel();
    this.pad.stage.lift([]);
    this.pad.stage.showOverlay([]);
  }

  private apply(matrix: Matrix): void {
    this.pad.extend((edit) => {
      if (this.lone) transformAll(edit, [this.lone], matrix);
      else for (const node of this.load) edit.transform(node, matrix);
    });
  }

  private showSnap(at: Point | undefined): void {
    const {
      stage,
      scene,
      camera: { zoom },
    } = this.pad;
    const { theme } = scene.env;
    const ring =
      at && path(circlePath(4 / zoom, at), { fill: theme.paper, stroke: accentOf(theme), width: 2 / zoom });
    stage.showOverlay(ring ? [ring] : [], at && boxAround([at]));
  }
}
