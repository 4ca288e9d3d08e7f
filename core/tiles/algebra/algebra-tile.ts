import Fraction from 'fraction.js';
import { excerpt, integer, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { ColorName } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import { rectPath } from '../../geometry/path.ts';
import { between, distance, type Point, point } from '../../geometry/point.ts';
import { contains, rectangle } from '../../geometry/polygon.ts';
import { polynomialValue, total, type Value, valueLabel } from '../../math/value.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { isConsumable, partnersOf, SPLIT_GAP_PX, splitAction } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { typedInteger } from '../../tile-kit/typed-input.ts';

/** The colour of each tile, keyed by its factors. */
const COLORS: Record<string, ColorName> = {
  '': 'yellow',
  x: 'green',
  y: 'teal',
  xx: 'blue',
  xy: 'lime',
  yy: 'purple',
};
/** A tile that is this fraction of its full length cannot be halved again. */
const MAX_SPLIT_DENOMINATOR = 16;
const MAX_PARTS = 100;

const FIELDS = { expr: string('x'), splitH: integer(1, 1, MAX_PARTS), splitV: integer(1, 1, MAX_PARTS) };

interface State {
  factors: string;
  negative: boolean;
  value: Value;
  width: number;
  height: number;
}
type AlgebraTile = Placed<Tile<typeof FIELDS>, State>;

function derive({ expr, splitH, splitV }: Tile<typeof FIELDS>, { options }: Context): State {
  const plain = expr
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s(){}^*·×+]/g, '');
  const [match, minus, letters = ''] = /^([-−–]?)(?:1|1?([xy]2|[xy]{1,2}))$/.exec(plain) ?? [];
  if (!match)
    throw new TileError('expr', `${excerpt(expr)} is not 1, x, y, x^2, y^2 or xy, or a negative of one.`);
  const factors = [...letters.replace(/(.)2/, '$1$1')].sort().join('');
  const side = (letter = ''): number =>
    CELL * ({ x: options.algebraXSize, y: options.algebraYSize }[letter] ?? 1);
  return {
    factors,
    negative: !!minus,
    value: polynomialValue({ [factors]: new Fraction(minus ? -1 : 1, splitH * splitV) }),
    width: side(factors[0]) / splitH,
    height: side(factors[1]) / splitV,
  };
}

const exprFor = (factors: string, negative: boolean): string =>
  polynomialValue({ [factors]: new Fraction(negative ? -1 : 1) }).text;

const areOpposite = (a: AlgebraTile, b: AlgebraTile): boolean => total([a.value, b.value])?.number === 0;

type SplitField = 'splitH' | 'splitV';

function splitting(
  field: SplitField,
  parts: number,
  applies: (denominator: number) => boolean,
): Action<AlgebraTile> {
  return splitAction<AlgebraTile>({
    count: ({ tile }) => (applies(tile[field]) ? parts : 1),
    piece({ tile, state }, i) {
      const along = (gap: number): Point =>
        field === 'splitH'
          ? point(i * (state.width / parts + gap), 0)
          : point(0, i * (state.height / parts + gap));
      return { fields: { [field]: tile[field] * parts }, at: along(SPLIT_GAP_PX), from: along(0) };
    },
  });
}

function halveAction(field: SplitField, id: 'split-across' | 'split-down'): Action<AlgebraTile> {
  const action = splitting(field, 2, (denominator) => denominator < MAX_SPLIT_DENOMINATOR);
  return { ...action, id, label: `action.${id}`, menu: true };
}

/** Returns the action that splits tiles into as many equal parts as the user types. */
function partsAction(field: SplitField, id: 'parts-across' | 'parts-down'): Action<AlgebraTile> {
  return {
    ...splitting(field, 2, (denominator) => 2 * denominator <= MAX_PARTS),
    id,
    label: `action.${id}`,
    input: { type: 'field' },
    menu: true,
    get: () => '',
    run(tiles, edit, typed) {
      const finest = tiles.reduce((most, { tile }) => Math.max(most, tile[field]), 1);
      const parts = typedInteger(edit, typed, 1, Math.floor(MAX_PARTS / finest));
      splitting(field, parts, () => true).run(tiles, edit, undefined);
    },
  };
}

/** Pairs tiles with their opposites. Each tile is in at most one pair. */
function zeroPairs(tiles: readonly AlgebraTile[]): [AlgebraTile, AlgebraTile][] {
  const waiting = new Map<string, AlgebraTile[]>();
  return tiles.flatMap((tile): [AlgebraTile, AlgebraTile][] => {
    const { text } = tile.state.value;
    const opposite = waiting.get(tile.state.negative ? text.slice(1) : `-${text}`)?.pop();
    if (opposite) return [[opposite, tile]];
    const alike = waiting.get(text);
    if (alike) alike.push(tile);
    else waiting.set(text, [tile]);
    return [];
  });
}

const ACTIONS: Action<AlgebraTile>[] = [
  {
    id: 'negate',
    label: 'action.negate-number',
    run(tiles, edit) {
      for (const { id, state } of tiles) edit.update(id, { expr: exprFor(state.factors, !state.negative) });
    },
  },
  {
    id: 'annihilate',
    label: 'action.annihilate',
    combines: true,
    applies: (tiles, scene) => zeroPairs(tiles.filter((tile) => isConsumable(scene, tile))).length > 0,
    run(tiles, edit) {
      for (const [a, b] of zeroPairs(tiles.filter((tile) => isConsumable(edit.scene, tile))))
        for (const { id } of [a, b]) edit.remove(id, { to: between(a.tile, b.tile) });
      edit.select(tiles.map(({ id }) => id).filter((id) => edit.current(id)));
    },
  },
  halveAction('splitH', 'split-across'),
  halveAction('splitV', 'split-down'),
  partsAction('splitH', 'parts-across'),
  partsAction('splitV', 'parts-down'),
];

export const algebraTile = defineTile({
  name: 'algebra',
  label: 'tile.algebra',
  fields: FIELDS,
  derive,
  outline: (_, { state }) => rectangle(0, 0, state.width, state.height),
  draw(tile, { state: { factors, negative, value, width, height }, theme, options }) {
    const fill = tile.color ?? theme[negative ? 'red' : (COLORS[factors] ?? 'blue')];
    const thickness = Math.min(width, height);
    const room = (tile.rot % 180 ? thickness : width) - 4;
    const style = {
      size: Math.min(thickness > 2 * CELL ? 28 : 18, thickness * 0.8),
      fill: theme.on(fill),
      maxWidth: room,
      italic: !!factors,
    };
    return [
      solid(rectPath(0, 0, width, height), fill, theme),
      ...(options.noLabels ? [] : uprightLabel(tile, valueLabel(value), point(width / 2, height / 2), style)),
    ];
  },
  describe: (_, { state, locale }) => locale.t('tile.algebra.value', { value: valueLabel(state.value) }),
  value: (_, { state }) => state.value,
  actions: ACTIONS,
  drops: {
    onDrop(self, touching, edit) {
      const opposite = partnersOf(self, touching, edit)
        .filter((other) => areOpposite(self, other) && contains(other.outline, self.centre))
        .sort((a, b) => distance(a.centre, self.centre) - distance(b.centre, self.centre))[0];
      if (opposite) for (const { id } of [self, opposite]) edit.remove(id, { to: opposite.tile });
    },
  },
  palette: [
    ...[false, true].flatMap((negative) =>
      Object.keys(COLORS).map((factors) => ({
        section: 'algebra' as const,
        data: { expr: exprFor(factors, negative) },
      })),
    ),
    ...['x', '-x'].map((expr) => ({ section: 'algebra' as const, data: { expr, rot: 90 } })),
  ],
});
