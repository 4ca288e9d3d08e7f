import { string } from '../document/fields.ts';
import { rectangle } from '../geometry/polygon.ts';
import { defineTile } from './define.ts';
import { standIn } from './stand-in.ts';

const WIDTH_PX = 100;
const HEIGHT_PX = 50;

/** Stands in for a tile that is unknown or cannot be read. The tile's own data stays as it is. */
export const placeholder = defineTile({
  name: 'placeholder',
  label: 'tile.placeholder',
  fields: { name: string('') },
  outline: () => rectangle(0, 0, WIDTH_PX, HEIGHT_PX),
  draw: (tile, { locale, theme }) =>
    standIn(tile.name.trim() || locale.t('tile.placeholder'), WIDTH_PX, HEIGHT_PX, theme),
  describe: (tile, { locale }) =>
    tile.name.trim()
      ? locale.t('tile.placeholder.named', { name: tile.name.trim().slice(0, 40) })
      : locale.t('tile.placeholder'),
  appearance: { recolors: false },
});
