import { string } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { FLAT_ACTIONS, FLAT_FIELDS, FLAT_SHAPE } from '../../tile-kit/flat/flat-shape.ts';
import { NAMED_SHAPES } from './named-shapes.ts';
import { PENTAGON_TYPES, prepareShape, readShape, SCALE, scaleAction } from './shape-field.ts';

export const polygon = defineTile({
  ...FLAT_SHAPE,
  name: 'polygon',
  label: 'tile.polygon',
  fields: { shape: string('square'), scale: SCALE, ...FLAT_FIELDS },
  derive: readShape,
  actions: [...FLAT_ACTIONS, scaleAction],
  assets: { prepare: prepareShape },
  palette: [
    ...Object.keys(NAMED_SHAPES).map((shape) => ({ section: 'polygons' as const, data: { shape } })),
    ...Array.from({ length: PENTAGON_TYPES }, (_, i) => ({
      section: 'pentagons' as const,
      data: { shape: `pentagon-${i + 1}` },
    })),
  ],
});
