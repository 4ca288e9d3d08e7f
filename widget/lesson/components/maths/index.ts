import type { MathsParts } from '../../../../core/lesson/components/maths/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const MATHS_LOADERS: Loaders<keyof MathsParts> = {};
