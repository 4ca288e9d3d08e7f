import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import type { Scene } from '../../engine/scene.ts';
import { poseMatrix, transform } from '../../geometry/matrix.ts';
import { circlePath, linePath, rectPath } from '../../geometry/path.ts';
import { type Point, point, tidy } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { isConsumable } from '../../tile-kit/regroup.ts';
import type { ValueTile } from './amounts.ts';
import {
  addDots,
  BOX_HEIGHT_PX,
  BOX_WIDTH_PX,
  dotsByPlace,
  explode,
  FOOTER_HEIGHT_PX,
  HEADER_HEIGHT_PX,
  leftOf,
  MACHINE_FIELDS,
  MAX_BASE,
  MAX_BOXES,
  type Machine,
  type MachineTile,
  nextExplosion,
  slotsOf,
  unexplode,
} from './exploding.ts';
import { inFull, placeName, valueOfDigits } from './place-value.ts';
import { annihilateAction, netOf, signMark } from './signed.ts';

const BOX_BOTTOM_PX = HEADER_HEIGHT_PX + BOX_HEIGHT_PX;
const HEIGHT_PX = BOX_BOTTOM_PX + FOOTER_HEIGHT_PX;

const digitsOf = (places: readonly ValueTile[][]): number[] => places.map(netOf).reverse();
const buttonAt = (tile: MachineTile, place: number): Point =>
  point(leftOf(tile, place) + BOX_WIDTH_PX - FOOTER_HEIGHT_PX / 2, BOX_BOTTOM_PX + FOOTER_HEIGHT_PX / 2);

/** Returns the last movable dot in the highest box that has one, other than the ones box. */
const highestDot = ({ state }: Machine, scene: Scene): ValueTile | undefined =>
  state
    .slice(1)
    .flat()
    .findLast((dot) => isConsumable(scene, dot));

function drawBox(
  tile: MachineTile,
  place: number,
  { state, theme, locale, options }: Context<ValueTile[][]>,
): Shape[] {
  const color = tile.color ?? theme.purple;
  const middle = leftOf(tile, place) + BOX_WIDTH_PX / 2;
  const button = buttonAt(tile, place);
  const heading = { size: 17, fill: theme.on(color), maxWidth: BOX_WIDTH_PX - 10 };
  const digit = locale.number(netOf(state[place] ?? []));
  return [
    path(circlePath(13, button), { fill: theme.paper, stroke: theme.muted }),
    signMark(1, button, 5.5, theme.ink),
    ...uprightLabel(tile, placeName(place, tile.base, locale), point(middle, HEADER_HEIGHT_PX / 2), heading),
    ...(options.noLabels
      ? []
      : uprightLabel(tile, digit, point(middle, button.y), { size: 28, fill: theme.ink, maxWidth: 48 })),
  ];
}

export const dotMachine = defineTile({
  name: 'dot-machine',
  label: 'tile.dot-machine',
  fields: MACHINE_FIELDS,
  derive: dotsByPlace,
  outline: ({ boxes }) => rectangle(0, 0, boxes * BOX_WIDTH_PX, HEIGHT_PX),
  container: {
    region: ({ boxes }) => rectangle(0, 0, boxes * BOX_WIDTH_PX, HEIGHT_PX),
    accepts: ({ name }) => name === 'dot',
    carries: true,
    placesContents: true,
  },
  draw(tile, ctx) {
    const { theme } = ctx;
    const color = tile.color ?? theme.purple;
    const width = tile.boxes * BOX_WIDTH_PX;
    const walls = repeat(tile.boxes - 1, (i) =>
      linePath(point((i + 1) * BOX_WIDTH_PX, 0), point((i + 1) * BOX_WIDTH_PX, HEIGHT_PX)),
    );
    return [
      path(rectPath(0, 0, width, HEIGHT_PX), { fill: mix(theme.paper, color, 0.16) }),
      path(rectPath(0, HEADER_HEIGHT_PX, width, BOX_HEIGHT_PX), { fill: mix(theme.paper, color, 0.04) }),
      path(rectPath(0, 0, width, HEADER_HEIGHT_PX), { fill: color }),
      path(rectPath(0, 0, width, HEIGHT_PX) + walls.join(''), { stroke: theme.edge(color), width: 2 }),
      ...repeat(tile.boxes, (place) => drawBox(tile, place, ctx)).flat(),
    ];
  },
  describe: ({ base }, { state, locale }) =>
    locale.t('tile.dot-machine.shows', {
      base,
      digits: digitsOf(state)
        .map((digit) => locale.number(digit))
        .join(' '),
      value: inFull(valueOfDigits(digitsOf(state), base), locale),
    }),
  value: ({ base }, { state }) => valueOfDigits(digitsOf(state), base),
  handles(tile, { locale }) {
    // Boxes are added and removed on the left, so that every dot keeps its place value.
    function withBoxes(wanted: number): Fields {
      const boxes = clamp(Math.round(wanted), 1, MAX_BOXES);
      const { x, y } = transform(poseMatrix(tile), point((tile.boxes - boxes) * BOX_WIDTH_PX, 0));
      return { boxes, x: tidy(x), y: tidy(y) };
    }
    const buttons = repeat(tile.boxes, (place): Handle => {
      const at = buttonAt(tile, place);
      return {
        id: `add-${place}`,
        label: locale.t('handle.add-dot', { place: placeName(place, tile.base, locale) }),
        at,
        area: rectangle(at.x - FOOTER_HEIGHT_PX / 2, BOX_BOTTOM_PX, FOOTER_HEIGHT_PX, FOOTER_HEIGHT_PX),
        press: (edit, self) => addDots(edit, self as Machine, place, [{ value: 1, from: self.toCanvas(at) }]),
      };
    });
    const boxes: Handle = {
      id: 'boxes',
      label: locale.t('handle.boxes', { count: tile.boxes }),
      at: point(0, HEADER_HEIGHT_PX + BOX_HEIGHT_PX / 2),
      drag: (to) => withBoxes(tile.boxes - to.x / BOX_WIDTH_PX),
      step: (by) => withBoxes(tile.boxes + by),
    };
    return [boxes, ...buttons.reverse()];
  },
  actions: [
    {
      id: 'explode',
      label: 'action.explode',
      applies: (machines, scene) => machines.some((machine) => nextExplosion(machine, scene)),
      run(machines, edit) {
        for (const machine of machines) explode(edit, machine);
      },
    },
    {
      id: 'unexplode',
      label: 'action.unexplode',
      applies: (machines, scene) => machines.some((machine) => highestDot(machine, scene)),
      run(machines, edit) {
        for (const machine of machines) {
          const highest = highestDot(machine, edit.scene);
          if (highest) unexplode(edit, machine, [highest]);
        }
      },
    },
    annihilateAction<Machine>((machines) => machines.flatMap(({ state }) => state)),
    countAction('base', 'base', 'action.base', 2, MAX_BASE),
  ],
  appearance: { layer: 'back' },
  snapping: { points: (tile) => repeat(tile.boxes, (place) => slotsOf(tile, place)).flat() },
  movement: { rotates: false },
  palette: [{ base: 2 }, { base: 10, boxes: 3 }].map((data) => ({ section: 'number-tools', data })),
});
