import { integer } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { gridPath } from '../../geometry/grid-path.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { Locale } from '../../locales/locale.ts';
import { ratio } from '../../math/value.ts';
import { writeNumber } from '../../math/written-number.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { type Formula, formulaText, uprightLabel, writtenFormula } from '../../tile-kit/labels.ts';
import { cornerHandle } from './resize.ts';

const MAX_CELLS_PER_SIDE = 200;

/**
 * Writes a number of cells in wholes: as a decimal if a whole is a power of ten, and otherwise as a mixed
 * number.
 */
function inWholes(cells: number, whole: number, locale: Locale): Formula {
  const over = /^10*$/.test(String(whole)) ? undefined : BigInt(whole);
  return writtenFormula(writeNumber(ratio(cells, whole), { over, mixed: true }), locale);
}

export const decimalGrid = defineTile({
  name: 'decimal-grid',
  label: 'tile.decimal-grid',
  fields: {
    width: integer(10, 1, MAX_CELLS_PER_SIDE),
    height: integer(10, 1, MAX_CELLS_PER_SIDE),
    base: integer(10, 1, MAX_CELLS_PER_SIDE),
  },
  outline: ({ width, height }) => rectangle(0, 0, width * CELL, height * CELL),
  draw(tile, { theme, locale, options }) {
    const { width, height, base } = tile;
    const color = tile.color ?? theme.teal;
    const wide = width - (width % base);
    const high = height - (height % base);
    // Wholes, strips and single cells are the partial products of the area model.
    const shade = (cols: number, rows: number, depth: number): Shape =>
      path(rectPath(0, 0, cols * CELL, rows * CELL), { fill: mix(theme.paper, color, depth) });
    const style = { size: 17, fill: theme.ink, maxWidth: 40 };
    // The width is written below, clear of the rotation handle.
    const sides = [
      ...uprightLabel(
        tile,
        inWholes(width, base, locale),
        point((width * CELL) / 2, height * CELL + 22),
        style,
      ),
      ...uprightLabel(tile, inWholes(height, base, locale), point(-8, (height * CELL) / 2), {
        ...style,
        align: 'end',
      }),
    ];
    return [
      shade(width, height, 0.07),
      shade(wide, height, 0.18),
      shade(width, high, 0.18),
      shade(wide, high, 0.32),
      path(gridPath(width, height, CELL), { stroke: mix(theme.paper, color, 0.7), width: 0.75, cap: 'butt' }),
      path(rectPath(0, 0, width * CELL, height * CELL) + gridPath(width, height, CELL, base), {
        stroke: theme.dark ? color : theme.edge(color),
        width: 2.5,
        cap: 'butt',
      }),
      ...(options.noLabels ? [] : sides),
    ];
  },
  describe: ({ width, height, base }, { locale }) =>
    locale.t('tile.decimal-grid.size', {
      width: formulaText(inWholes(width, base, locale)),
      height: formulaText(inWholes(height, base, locale)),
      area: formulaText(inWholes(width * height, base * base, locale)),
    }),
  handles: (tile, { locale }) => [
    cornerHandle(
      { cols: tile.width, rows: tile.height, cell: CELL, maxCells: MAX_CELLS_PER_SIDE },
      locale,
      (width, height) => ({ width, height }),
    ),
  ],
  actions: [countAction('base', 'base', 'action.base', 1, MAX_CELLS_PER_SIDE)],
  appearance: { layer: 'back', margin: () => 50 },
  palette: [{}, { width: 14, height: 12 }].map((data) => ({ section: 'number-grid', data })),
});
