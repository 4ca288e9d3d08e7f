import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import type { Color } from '../../core/drawing/color.ts';
import { type Point, point } from '../../core/geometry/point.ts';
import type { MathError } from '../../core/math/errors/error.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { MathField, type MathFieldProps } from './field.tsx';
import { KeyboardToggle, keepFocus, keyboardTop, MathKeyboard } from './keyboard.tsx';

/** In screen px. */
const EDGE = 8;
const [SMALLEST, LARGEST] = [20, 56];

export interface MathPanelProps extends Pick<MathFieldProps, 'pad' | 'label' | 'initial'> {
  /** The field's top-left corner, on the canvas. */
  at: Point;
  /** In canvas px to the em. */
  size: number;
  color: Color;
  /** Gets ASCII-Math. */
  change(source: string): void;
  close(): void;
}

/** A maths field over the canvas, with its buttons and keyboard. It moves as far as it must to stay in full view. */
export function MathPanel({ at, size, color, change, close, ...field }: MathPanelProps): JSX.Element {
  const { pad } = field;
  const { locale, camera, stage } = pad;
  const panel = useRef<HTMLDivElement>(null);
  const problem = useRef<MathError>(undefined);
  const [message, setMessage] = useState('');

  useLayoutEffect(() => {
    const element = panel.current as HTMLDivElement;
    function place(): void {
      const { width, height } = camera.size.peek();
      const bottom = Math.min(height, stage.locate(point(0, keyboardTop())).y) - EDGE;
      const { x, y } = camera.toScreen(at);
      element.style.maxWidth = `${width - 2 * EDGE}px`;
      element.style.maxHeight = `${bottom - EDGE}px`;
      element.style.left = `${clamp(x, EDGE, width - EDGE - element.offsetWidth)}px`;
      element.style.top = `${clamp(y, EDGE, bottom - element.offsetHeight)}px`;
    }
    const observer = new ResizeObserver(() => stage.requestPaint());
    observer.observe(element);
    stage.watchers.add(place);
    place();
    return () => {
      observer.disconnect();
      stage.watchers.delete(place);
    };
  }, [at.x, at.y]);
  // Whichever way it is closed, the user hears that what they wrote has no meaning yet.
  useLayoutEffect(() => () => problem.current && pad.notify(problem.current.explain(locale)), []);

  const finish = (): void => void (problem.current || close());
  const style = {
    '--size': `${clamp(size * camera.zoom, SMALLEST, LARGEST)}px`,
    '--ink': color,
    '--paper': pad.scene.env.theme.paper,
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
          <KeyboardToggle pad={pad} />
          <IconButton icon={Check} label={locale.t('common.done')} data-math="done" onClick={finish} />
        </Bar>
      </div>
      <MathKeyboard pad={pad} />
    </>
  );
}
