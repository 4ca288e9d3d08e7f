import { signal } from '@preact/signals';

/** This is false while the tab is in the background, or the host has hidden the pad or scrolled it away. */
export const isInView = signal(!document.hidden);

let intersects = true;
const update = (): void => {
  isInView.value = intersects && !document.hidden;
};

document.addEventListener('visibilitychange', update);
// An observer is the only way for a frame to learn that its host has hidden it or scrolled it away.
new IntersectionObserver((entries) => {
  intersects = entries.at(-1)?.isIntersecting ?? intersects;
  update();
}).observe(document.documentElement);
