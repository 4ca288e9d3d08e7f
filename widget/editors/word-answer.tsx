import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { heightOf, widthOf } from '../../core/geometry/box.ts';
import { MAX_ANSWER_LENGTH } from '../../core/math/answers/mark.ts';
import { storedForm } from '../../core/math/answers/readings.ts';
import { ANSWER_FONT_SIZE_PX } from '../../core/tiles/activities/blank-answer.ts';
import { useAnswering } from './answering.ts';
import type { EditorProps } from './editor.ts';
import './word-answer.css';

/** With a smaller font, Safari on a phone zooms the host's page. */
const MIN_FONT_SIZE_PX = 16;

export default function WordAnswer(props: EditorProps): JSX.Element {
  const { deps, close } = props;
  const { camera, locale, model } = deps;
  const { scene } = model;
  const { blank, enter } = useAnswering(props);
  const ref = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const input = ref.current as HTMLInputElement;
    input.value = blank.tile.submitted;
    input.focus({ preventScroll: true });
    input.select();
  }, []);
  const place = camera.boxToScreen(blank.bounds);
  return (
    <input
      ref={ref}
      class="word-answer"
      aria-label={blank.tile.altText?.trim() || locale.t('blank.answer')}
      dir="auto"
      maxLength={MAX_ANSWER_LENGTH}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      enterKeyHint="done"
      style={{
        left: `${place.minX}px`,
        top: `${place.minY}px`,
        width: `${widthOf(place)}px`,
        height: `${heightOf(place)}px`,
        fontSize: `${Math.max(MIN_FONT_SIZE_PX, ANSWER_FONT_SIZE_PX * camera.zoom)}px`,
        color: scene.env.theme.ink,
        background: scene.env.theme.paper,
      }}
      onInput={({ currentTarget }) => enter(storedForm(currentTarget.value, locale.decimalMark))}
      onKeyDown={(event) => {
        if (event.isComposing || !['Enter', 'Escape', 'Tab'].includes(event.key)) return;
        event.preventDefault();
        close();
      }}
    />
  );
}
