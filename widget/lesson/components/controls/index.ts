import type { ControlParts } from '../../../../core/lesson/components/controls/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const CONTROL_LOADERS: Loaders<keyof ControlParts> = {};
