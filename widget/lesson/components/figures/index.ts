import type { FigureParts } from '../../../../core/lesson/components/figures/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const FIGURE_LOADERS: Loaders<keyof FigureParts> = {};
