import { repeat } from '../../base/arrays.ts';
import { integer } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { canDelete } from '../../engine/permissions.ts';
import { gridPath } from '../../geometry/grid-path.ts';
import { rectPath } from '../../geometry/path.ts';
import { distance, type Point, point } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { positionOn } from '../../tile-kit/regroup.ts';
import { cornerHandle } from './resize.ts';
import { annihilateAction, COUNTER, heldBy, isPlain, netOf, placeIn } from './signed.ts';

const CELL_SIZE_PX = 50;
const MAX_CELLS_PER_SIDE = 30;

const FIELDS = {
  cols: integer(5, 1, MAX_CELLS_PER_SIDE),
  rows: integer(2, 1, MAX_CELLS_PER_SIDE),
  rowMajor: integer(0, 0, MAX_CELLS_PER_SIDE),
  colMajor: integer(0, 0, MAX_CELLS_PER_SIDE),
};
type Frame = Tile<typeof FIELDS>;

const outlineOf = ({ cols, rows }: Frame): Polygon =>
  rectangle(0, 0, cols * CELL_SIZE_PX, rows * CELL_SIZE_PX);

/** Returns the centres of the cells, in reading order. */
const cellsOf = ({ cols, rows }: Frame): Point[] =>
  repeat(cols * rows, (i) =>
    point(((i % cols) + 0.5) * CELL_SIZE_PX, (Math.floor(i / cols) + 0.5) * CELL_SIZE_PX),
  );

function freeCells(frame: Frame, counters: readonly Placed[]): Point[] {
  const indexAt = ({ x, y }: Point): number =>
    Math.floor(y / CELL_SIZE_PX) * frame.cols + Math.floor(x / CELL_SIZE_PX);
  const taken = new Set(counters.map((counter) => indexAt(placeIn(frame, counter))));
  return cellsOf(frame).filter((_, index) => !taken.has(index));
}

/** Moves each counter that lands in the frame to the nearest free cell. */
function placeCounters(frame: Placed<Frame>, dropped: readonly Placed[], edit: Edit): void {
  const ids = new Set(dropped.map(({ id }) => id));
  const held = heldBy(frame.ctx);
  const free = freeCells(
    frame.tile,
    held.filter(({ id }) => !ids.has(id)),
  );
  const gapTo = (counter: Placed, cell: Point): number => distance(placeIn(frame.tile, counter), cell);
  for (const counter of held.filter(({ id }) => ids.has(id))) {
    const cell = free.sort((a, b) => gapTo(counter, a) - gapTo(counter, b)).shift();
    if (cell) edit.update(counter.id, { ...positionOn(frame, cell) });
  }
}

const heavyLines = (field: 'rowMajor' | 'colMajor', id: 'row-major' | 'col-major'): Action => ({
  ...countAction(field, id, `action.${id}`, 0, MAX_CELLS_PER_SIDE),
  menu: true,
});

export const tenFrame = defineTile({
  name: 'ten-frame',
  label: 'tile.ten-frame',
  fields: FIELDS,
  outline: outlineOf,
  container: {
    region: outlineOf,
    accepts: ({ name }) => name === COUNTER,
    carries: true,
    placesContents: true,
  },
  draw({ cols, rows, colMajor, rowMajor, color }, { theme }) {
    const ink = color ?? theme.ink;
    const d = rectPath(0, 0, cols * CELL_SIZE_PX, rows * CELL_SIZE_PX, 3);
    return [
      path(d, { fill: mix(theme.paper, ink, 0.04) }),
      path(gridPath(cols, rows, CELL_SIZE_PX), {
        stroke: mix(ink, theme.paper, 0.35),
        width: 1.25,
        cap: 'butt',
      }),
      path(d + gridPath(cols, rows, CELL_SIZE_PX, colMajor, rowMajor), {
        stroke: ink,
        width: 3,
        cap: 'butt',
      }),
    ];
  },
  describe: ({ cols, rows }, ctx) =>
    ctx.locale.t('tile.ten-frame.holds', {
      cols,
      rows,
      count: heldBy(ctx).length,
      value: netOf(heldBy(ctx)),
    }),
  value: (_, ctx) => exactValue(netOf(heldBy(ctx))),
  handles: (frame, { locale }) => [
    cornerHandle({ ...frame, cell: CELL_SIZE_PX, maxCells: MAX_CELLS_PER_SIDE }, locale, (cols, rows) => ({
      cols,
      rows,
    })),
  ],
  actions: [
    {
      id: 'fill',
      label: 'action.fill',
      applies: (frames) => frames.some(({ tile, ctx }) => freeCells(tile, heldBy(ctx)).length > 0),
      run(frames, edit) {
        for (const frame of frames) {
          for (const cell of freeCells(frame.tile, heldBy(frame.ctx)))
            edit.add(
              {
                name: COUNTER,
                ...positionOn(frame, cell),
                value: 1,
                ...(heldBy(frame.ctx).some(isPlain) && { plain: true }),
              },
              { from: frame.centre },
            );
        }
      },
    },
    {
      id: 'empty',
      label: 'action.empty',
      applies: (frames, scene) =>
        frames.some(({ ctx }) => heldBy(ctx).some((held) => canDelete(scene, held))),
      run(frames, edit) {
        for (const { ctx, centre } of frames)
          for (const held of heldBy(ctx))
            if (canDelete(edit.scene, held)) edit.remove(held.id, { to: centre });
      },
    },
    annihilateAction((frames) => frames.map(({ ctx }) => heldBy(ctx))),
    heavyLines('colMajor', 'col-major'),
    heavyLines('rowMajor', 'row-major'),
  ],
  appearance: { layer: 'back' },
  snapping: { points: (frame) => [...outlineOf(frame), ...cellsOf(frame)] },
  drops: { onReceive: placeCounters },
  palette: [{}, { rows: 1 }, { cols: 10, colMajor: 5 }].map((data) => ({ section: 'number-frames', data })),
});
