import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EditorProps } from './editor.ts';

/**
 * Calls `show` when a field of the tile holds something other than what the editor shows, because someone else has
 * changed it. `show` returns false if it cannot do that now. It is then asked again after the next key.
 */
export function useOutsideEdits(
  { deps: { model }, node: { id }, shown }: EditorProps,
  name: string,
  show: (value: unknown) => boolean,
): void {
  const latest = useRef(show);
  latest.current = show;
  useLayoutEffect(() => {
    let isOpen = true;
    let isComposing = false;
    function check(): void {
      const data = model.scene.nodes.get(id)?.data;
      if (isOpen && !isComposing && data && data[name] !== shown[name] && latest.current(data[name]))
        shown[name] = data[name];
    }
    // This is deferred, because the model may be in the middle of notifying its listeners.
    const checkSoon = (): void => queueMicrotask(check);
    function onComposition({ type }: Event): void {
      isComposing = type === 'compositionstart';
      // Some browsers send the last input after the composition has ended.
      setTimeout(check);
    }
    const compositionEvents = ['compositionstart', 'compositionend'];
    model.listeners.add(checkSoon);
    for (const type of compositionEvents) addEventListener(type, onComposition);
    return () => {
      isOpen = false;
      model.listeners.delete(checkSoon);
      for (const type of compositionEvents) removeEventListener(type, onComposition);
    };
  }, []);
}
