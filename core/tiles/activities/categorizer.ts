import { faded, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { polygonPath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { contains, distanceToEdges, edgesOf, type Polygon, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { solid } from '../../tile-kit/solid.ts';
import { authorNote, markShapes, sizeHandle, withMark } from './task.ts';
import { compareText, isPiece, putInActions, ZONE_ACTIONS } from './zone-actions.ts';
import { arrange, enforceLimits, LABEL_HEIGHT_PX } from './zone-layout.ts';
import {
  contentsHash,
  deriveZone,
  markOf,
  resultsOf,
  ZONE_FIELDS,
  type ZoneState,
  type ZoneTile,
} from './zone-state.ts';

type Ctx = Context<ZoneState>;

/** The sizes of the check button. It hangs below the zone, where no tile in the zone can cover it. */
const BUTTON_PX = { gap: 8, height: 44, size: 18 };
const SIGNS = { '=': '=', '<': '<', '<=': '≤', '>': '>', '>=': '≥' };
const MAX_LABEL_LENGTH = 100;

const regionOf = ({ width, height }: ZoneTile): Polygon => rectangle(0, 0, width, height);
const hasButton = (tile: ZoneTile): boolean => tile.validation !== 'none' && tile.showMark && !tile.autoCheck;

function buttonBox({ width, height }: ZoneTile, { locale }: Ctx): [number, number, number, number] {
  const wide = Math.min(
    textWidth(locale.t('zone.check'), { size: BUTTON_PX.size, bold: true }) + 40,
    width + 100,
  );
  return [(width - wide) / 2, height + BUTTON_PX.gap, wide, BUTTON_PX.height];
}

function ruleOf(tile: ZoneTile, { locale, state }: Ctx): string {
  const { t } = locale;
  if (tile.validation === 'compare')
    return `${t(`statistic.${tile.compareType}`)} ${SIGNS[tile.compareOperator]} ${compareText(tile, locale)}`;
  if (tile.validation === 'match')
    return state.solution ? t('zone.rule.match', { count: state.solution.length }) : t('zone.unsolved');
  if (tile.validation === 'graph') return t(tile.storedSolution ? 'validation.graph' : 'zone.unsolved');
  return tile.validation === 'cover' ? t('zone.rule.cover') : '';
}

function draw(tile: ZoneTile, ctx: Ctx): Shape[] {
  const { width, height } = tile;
  const { theme, state, locale } = ctx;
  const color = tile.color ?? theme.blue;
  const mark = markOf(tile, state);
  const frame = rectPath(0, 0, width, height, tile.validation === 'cover' && !state.silhouette ? 0 : 10);
  const shapes: Shape[] = [
    path(frame, { fill: faded(color, 0.07), stroke: color, width: 2, dash: mark ? undefined : [7, 6] }),
  ];
  if (state.silhouette)
    shapes.push(
      path(state.silhouette.map(polygonPath).join(''), {
        fill: mix(theme.paper, theme.ink, 0.25),
        stroke: theme.muted,
        evenOdd: true,
      }),
    );
  const maxWidth = width - 20;
  if (tile.label)
    shapes.push(
      label(tile.label.slice(0, MAX_LABEL_LENGTH), point(width / 2, 6 + LABEL_HEIGHT_PX / 2), {
        size: 18,
        fill: theme.ink,
        maxWidth,
      }),
    );
  shapes.push(...authorNote(ruleOf(tile, ctx), point(width / 2, height - 14), maxWidth, ctx));
  if (hasButton(tile)) {
    const [x, y, wide, high] = buttonBox(tile, ctx);
    const style = { size: BUTTON_PX.size, fill: theme.on(color), maxWidth: wide - 12 };
    shapes.push(
      solid(rectPath(x, y, wide, high, 10), color, theme),
      label(locale.t('zone.check'), point(width / 2, y + high / 2), style),
    );
  }
  return mark === undefined
    ? shapes
    : [...shapes, ...markShapes(mark, point(width + 6, -6), theme, tile.autoCheck)];
}

function describe(tile: ZoneTile, { state, locale }: Ctx): string {
  const { t } = locale;
  const name = tile.label.trim().slice(0, MAX_LABEL_LENGTH);
  const zone = name ? t('zone.named', { name }) : t('tile.categorizer');
  const count = state.pieces.length;
  return withMark(
    count ? t('zone.holding', { zone, count }) : t('zone.empty', { zone }),
    markOf(tile, state),
    locale,
  );
}

function checkHandle(tile: ZoneTile, ctx: Ctx): Handle {
  return {
    id: 'check',
    label: ctx.locale.t('zone.check'),
    at: point(tile.width / 2, tile.height + BUTTON_PX.gap + BUTTON_PX.height / 2),
    area: rectangle(...buttonBox(tile, ctx)),
    press(edit, { id }) {
      edit.update(id, { checked: contentsHash(ctx.state) });
      edit.effects.push({ type: 'announce', ids: [id] });
    },
  };
}

export const categorizer = defineTile({
  name: 'categorizer',
  label: 'tile.categorizer',
  activity: { answerFields: ['checked'], marked: { unless: { field: 'validation', is: 'none' } } },
  fields: ZONE_FIELDS,
  container: {
    region: regionOf,
    accepts: isPiece,
    carries: true,
    inPlayOnly: true,
    capacity: ({ max }) => max ?? 0,
  },
  derive: deriveZone,
  outline: regionOf,
  draw,
  describe,
  handles: (tile, ctx) =>
    ctx.authoring ? [sizeHandle(tile, ctx.locale)] : hasButton(tile) ? [checkHandle(tile, ctx)] : [],
  actions: ZONE_ACTIONS,
  appearance: {
    layer: 'back',
    margin: (tile) => (hasButton(tile) ? BUTTON_PX.gap + BUTTON_PX.height + 2 : 20),
  },
  hitArea: {
    distance(tile, ctx, p) {
      const parts = [regionOf(tile), ...(hasButton(tile) ? [rectangle(...buttonBox(tile, ctx))] : [])];
      return Math.min(...parts.map((part) => (contains(part, p) ? 0 : distanceToEdges(edgesOf(part), p))));
    },
  },
  snapping: {
    points: (tile, { state }) => state.silhouette?.flat() ?? (tile.validation === 'cover' ? undefined : []),
  },
  movement: { rotates: false },
  drops: {
    onReceive(zone, dropped, edit) {
      const arrived = dropped.filter(({ id }) => zone.ctx.inputs.contents.some((held) => held.id === id));
      if (arrived.length) arrange(zone, edit, enforceLimits(zone, edit, arrived));
    },
  },
  results: { stored: resultsOf, afterChange: (zone, edit) => arrange(zone, edit, enforceLimits(zone, edit)) },
  editing: { offers: putInActions },
});
