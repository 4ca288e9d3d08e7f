import type { ControlParts } from '../../../../core/lesson/components/controls/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const CONTROL_LOADERS: Loaders<keyof ControlParts> = {
  gesture: async () => (await import('./gesture.tsx')).Gesture,
  icon: async () => (await import('./icon.tsx')).Icon,
  picker: async () => (await import('./picker.tsx')).Picker,
  picture: async () => (await import('./picture.tsx')).Picture,
  play: async () => (await import('./track.tsx')).PlayButton,
  select: async () => (await import('./select.tsx')).Select,
  slideshow: async () => (await import('./slideshow.tsx')).Slideshow,
  solved: async () => (await import('./solved.tsx')).Solved,
  sortable: async () => (await import('./sortable.tsx')).Sortable,
  tabs: async () => (await import('./tabs.tsx')).Tabs,
  track: async () => (await import('./track.tsx')).Track,
  video: async () => (await import('./video.tsx')).Video,
};
