import type { ControlParts } from '../../../../core/lesson/components/controls/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const CONTROL_LOADERS: Loaders<keyof ControlParts> = {
  icon: async () => (await import('./icon.tsx')).Icon,
  picture: async () => (await import('./picture.tsx')).Picture,
  video: async () => (await import('./video.tsx')).Video,
};
