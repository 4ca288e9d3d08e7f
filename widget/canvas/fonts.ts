import { FONT_FAMILY } from '../../core/text/faces.ts';

/** Starts loading the regular and bold fonts early, so that nothing is laid out or painted twice. */
export function loadUsualFonts(): void {
  for (const weight of [400, 600]) document.fonts.load(`${weight} 1px ${FONT_FAMILY}`, 'a').catch(() => {});
}

/**
 * Calls the listener when more fonts have loaded. The browser reports fonts late, so those already loaded are
 * ignored.
 */
export function onNewFonts(listener: () => void): () => void {
  const present = new Set([...document.fonts].filter(({ status }) => status === 'loaded'));
  function onLoaded({ fontfaces }: Partial<FontFaceSetLoadEvent>): void {
    if (!fontfaces?.length || !fontfaces.every((face) => present.has(face))) listener();
  }
  document.fonts.addEventListener('loadingdone', onLoaded);
  return () => document.fonts.removeEventListener('loadingdone', onLoaded);
}
