import type { ComponentReader } from '../../step-context.ts';
import { type GestureParts, readGesture } from './gesture.ts';
import { type IconParts, readIcon } from './icon.ts';
import { type MediaParts, readParallax, readPicture, readVideo } from './media.ts';
import { onlyInText } from './parts.ts';
import { type QuestionParts, readPicker, readSolved, readSortable } from './questions.ts';
import { readSlideshow, type SlideshowParts } from './slideshow.ts';
import { readTabs, type TabParts } from './tabs.ts';
import { readPlay, readSelect, readTrack, type VariableParts } from './variables.ts';

export type ControlParts = GestureParts &
  IconParts &
  MediaParts &
  QuestionParts &
  SlideshowParts &
  TabParts &
  VariableParts;

export type ControlInput = never;

export const CONTROL_READERS: Record<string, ComponentReader> = {
  '#tabs': readTabs,
  'x-gesture': readGesture,
  'x-icon': readIcon,
  'x-img': readPicture,
  'x-parallax': readParallax,
  'x-picker': onlyInText(readPicker),
  'x-play-btn': onlyInText(readPlay),
  'x-play-toggle': onlyInText(readPlay),
  'x-select': onlyInText(readSelect),
  'x-slider': onlyInText(readTrack),
  'x-slideshow': readSlideshow,
  'x-solved': readSolved,
  'x-sortable': onlyInText(readSortable),
  'x-tabbox': readTabs,
  'x-video': readVideo,
};
