import type { FigureParts } from '../../../../core/lesson/components/figures/index.ts';
import type { Loaders } from '../../on-demand.tsx';
import { loadGeometry } from './geometry.ts';

export const FIGURE_LOADERS: Loaders<keyof FigureParts> = {
  figure: () => Promise.all([import('./figure.tsx'), loadGeometry()]).then(([{ Figure }]) => Figure),
  bound: () => import('./bound.tsx').then(({ Bound }) => Bound),
};
