// Reads how a part appears once its goals are done.
import type { Draft } from './builder.ts';
import { numberIn } from './components/attributes.ts';

const ANIMATIONS = ['fade', 'pop', 'left', 'right', 'up', 'down'] as const;
const DEFAULT_DURATION_MS = 400;
/** This bounds the delay and the duration, so that a learner is never kept waiting for long. */
const MAX_WAIT_MS = 8000;

export interface Entrance {
  animation: (typeof ANIMATIONS)[number];
  /** In ms. */
  delay: number;
  /** In ms. */
  duration: number;
}

export function entranceOf(element: Draft): Entrance {
  const time = (name: string, usual: number): number =>
    Math.max(0, Math.min(MAX_WAIT_MS, numberIn(element, name) ?? numberIn(element, `data-${name}`) ?? usual));
  const written = element.attributes.get('animation') ?? element.attributes.get('data-animation');
  return {
    animation: ANIMATIONS.find((name) => written?.includes(name)) ?? 'fade',
    delay: time('delay', 0),
    duration: time('duration', DEFAULT_DURATION_MS),
  };
}
