// The actions that make the image of any shape under a rotation, reflection, enlargement or translation.
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { SceneNode } from '../../engine/node.ts';
import { type Figure, isStraight } from '../../geometry/construction/figure.ts';
import { mapped } from '../../geometry/construction/language.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { Builder } from './builder.ts';
import { figureOf, isGeo } from './geo-tile.ts';

const MAX_SHAPES = 50;
const FIRST_ANGLE_DEGREES = 90;
const FIRST_SCALE_FACTOR = 2;

/** Returns the figure, in canvas coordinates, of a tile that is not a construction but can be built on. */
export function tileFigureOf(placed: Placed): Figure | undefined {
  const { def, tile, ctx, matrix } = placed as SceneNode;
  const own = def.dependencies?.figure?.(tile, ctx);
  return own && mapped(own, matrix);
}

/** The angle is anticlockwise, as in mathematics. The language's own angles are clockwise. */
export const angleExpr = (degrees: number): string => `${-degrees}*pi/180`;

/** Returns the colour of a tile's body, or the one that a construction has been given. */
function colorOf(node: SceneNode): string | undefined {
  const [body] = node.drawing;
  return isGeo(node as Placed) || body?.type !== 'path' ? node.tile.color : body.fill;
}

/**
 * Returns the transformations that a selection allows. The centre, mirror or vector is the last selected tile
 * that can be one, and all the others are transformed.
 */
export function transformationsOf(selection: readonly SceneNode[]): Action<SceneNode>[] {
  if (selection.length < 2 || selection.length > MAX_SHAPES) return [];
  const figures = new Map(selection.map((node) => [node, figureOf(node) ?? tileFigureOf(node)]));
  if ([...figures.values()].includes(undefined)) return [];
  const last = (fits: (figure: Figure, isTile: boolean) => boolean): SceneNode | undefined =>
    selection.findLast((node) => fits(figures.get(node) as Figure, !isGeo(node)));
  const hasTile = !!last((_, isTile) => isTile);

  function action(
    id: string,
    label: MessageKey,
    by: SceneNode | undefined,
    member: (key: string) => string,
  ): Action<SceneNode>[] {
    if (!by) return [];
    const run: Action<SceneNode>['run'] = (_, edit) => {
      const builder = new Builder(edit);
      const keyOf = (node: Placed<unknown>): string => builder.keyOf(node as Placed<{ key: string }>);
      for (const node of selection.filter((each) => each !== by))
        builder.add(`${keyOf(node)}.${member(keyOf(by))}`, { color: colorOf(node) });
      edit.select(builder.ids);
    };
    // Constructions alone have many actions on the bar already.
    return [{ id, label, menu: !hasTile, run }];
  }

  const centre = last(({ type }) => type === 'point');
  const mirror =
    last(({ type }) => type === 'line') ?? last((figure, isTile) => !isTile && isStraight(figure));
  const vector =
    last(({ type }, isTile) => isTile && type === 'segment') ?? last(({ type }) => type === 'segment');
  return [
    // Constructions alone are reflected by an action of their own.
    ...action('reflect', 'action.reflect', hasTile ? mirror : undefined, (key) => `reflect(${key})`),
    ...action(
      'rotate-about',
      'action.rotate-about',
      centre,
      (key) => `rotate(${angleExpr(FIRST_ANGLE_DEGREES)},${key})`,
    ),
    ...action('enlarge', 'action.enlarge', centre, (key) => `scale(${FIRST_SCALE_FACTOR},${key})`),
    ...action('translate', 'action.translate', vector, (key) => `translate(${key})`),
  ];
}
