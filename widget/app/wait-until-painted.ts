import { fontListsLoaded } from '../canvas/large-fonts.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Tasks } from '../state/tasks.ts';

/** Resolves once everything has loaded and been painted. */
export async function waitUntilPainted(stage: Stage, tasks: Tasks): Promise<void> {
  // Painting is what asks for fonts and images, so it comes both before and after the wait for them.
  await tasks.idle();
  stage.paintNow();
  await fontListsLoaded();
  stage.paintNow();
  await Promise.allSettled(
    [...document.fonts].flatMap((face) => (face.status === 'loading' ? [face.loaded] : [])),
  );
  await tasks.idle();
  stage.paintNow();
}
