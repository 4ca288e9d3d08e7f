import type { ComponentReader } from '../../step-context.ts';
import { type IconParts, readIcon } from './icon.ts';
import { type MediaParts, readParallax, readPicture, readVideo } from './media.ts';

export type ControlParts = IconParts & MediaParts;

export type ControlInput = never;

export const CONTROL_READERS: Record<string, ComponentReader> = {
  'x-icon': readIcon,
  'x-img': readPicture,
  'x-parallax': readParallax,
  'x-video': readVideo,
};
