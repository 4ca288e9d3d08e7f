import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import type { Color } from '../../core/drawing/color.ts';
import { type Point, point } from '../../core/geometry/point.ts';
import type { MathError } from '../../core/math/errors/error.ts';
import type { Stage } from '../canvas/stage.ts';
import { offScreen, visiblePart } from '../frame/visible-part.ts';
import type { Camera } from '../state/camera.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { MathField, type MathFieldProps } from './field.tsx';
import { KeyboardToggle, keepFocus, keyboardTop, MathKeyboard } from './keyboard.tsx';

/** The gap in screen px between the panel and the edges of the canvas area. */
const MARGIN_PX = 8;
const MIN_FONT_SIZE_PX = 20;
const MAX_FONT_SIZE_PX = 56;

export interface MathPanelProps extends Pick<MathFieldProps, 'label' | 'initial'> {
  deps: MathFieldProps['deps'] & { camera: Camera; stage: Stage };
  /** The field's top-left corner, on the canvas. */
  at: Point;
  /** The font size in canvas px. */
  size: number;
  color: Color;
  /** Receives the input as ASCII-Math. */
  change(source: string): void;
  close(): void;
}

/**
 * Shows a maths field over the canvas, with its buttons and keyboard. It moves as far as it must to stay in
 * full view.
 */
export function MathPanel({ at, size, color, change, close, ...field }: MathPanelProps): JSX.Element {
  const { deps } = field;
  const { locale, camera, stage, notices, model } = deps;
  const panel = useRef<HTMLDivElement>(null);
  const problem = useRef<MathError>(undefined);
  const [message, setMessage] = useState('');

  useLayoutEffect(() => {
    const element = panel.current as HTMLDivElement;
    function place(): void {
      const { width, height } = camera.size.peek();
      const bottom = Math.min(height, stage.locate(point(0, keyboardTop())).y) - MARGIN_PX;
      const top = clamp(
        stage.locate(point(0, visiblePart().minY)).y,
        0,
        Math.max(0, bottom - MARGIN_PX - element.offsetHeight),
      );
      const { x, y } = camera.toScreen(at);
      element.style.maxWidth = `${width - 2 * MARGIN_PX}px`;
      element.style.maxHeight = `${bottom - MARGIN_PX}px`;
      element.style.left = `${clamp(x, MARGIN_PX, width - MARGIN_PX - element.offsetWidth)}px`;
      element.style.top = `${clamp(y, top + MARGIN_PX, bottom - element.offsetHeight)}px`;
    }
    const observer = new ResizeObserver(() => stage.requestPaint());
    observer.observe(element);
    stage.watchers.add(place);
    // Subscribing also places the panel at once.
    const unsubscribe = offScreen.subscribe(place);
    return () => {
      unsubscribe();
      observer.disconnect();
      stage.watchers.delete(place);
    };
  }, [at.x, at.y]);
  // However the panel is closed, the user is told if what they wrote is not valid maths.
  useLayoutEffect(
    () => () => {
      if (problem.current) notices.notify(problem.current.explain(locale));
    },
    [],
  );

  function finish(): void {
    if (!problem.current) close();
  }
  const style = {
    '--size': `${clamp(size * camera.zoom, MIN_FONT_SIZE_PX, MAX_FONT_SIZE_PX)}px`,
    '--ink': color,
    '--paper': model.scene.env.theme.paper,
  };
  return (
    <>
      <div ref={panel} class="math-panel" style={style}>
        <MathField
          {...field}
          onEntry={(entry) => {
            problem.current = entry.problem;
            setMessage(entry.problem?.explain(locale) ?? '');
            if (entry.source !== undefined) change(entry.source);
          }}
          onEnter={finish}
          onEscape={close}
        />
        <p role="alert">{message}</p>
        <Bar label={field.label} onMouseDown={keepFocus}>
          <KeyboardToggle locale={locale} />
          <IconButton icon={Check} label={locale.t('common.done')} data-math="done" onClick={finish} />
        </Bar>
      </div>
      <MathKeyboard stage={stage} locale={locale} />
    </>
  );
}
