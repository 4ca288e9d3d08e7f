// The controls that move a figure's points. They are HTML, because only there does every browser let a finger
// drag one element and scroll the page from the rest.
import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { inverse, transform } from '../../../../core/geometry/matrix.ts';
import { add, distance, type Point, subtract, tidy } from '../../../../core/geometry/point.ts';
import {
  type Construct,
  constructsOf,
  type FigureSettings,
} from '../../../../core/lesson/components/figures/types.ts';
import { positionText } from '../../../../core/lesson/figure/describe.ts';
import { nudged, onTrack, settled, type Track } from '../../../../core/lesson/figure/moving.ts';
import type { Item } from '../../../../core/lesson/figure/picture.ts';
import { clampedTo, extentOf, viewOf } from '../../../../core/lesson/figure/view.ts';
import type { StepModel } from '../../step-model.ts';
import { arrowOf, pointerIn } from './input.ts';

interface HandlesProps {
  items: Item[];
  frame: FigureSettings;
  scale: number;
  model: StepModel;
}

export function Handles({ items, frame, scale, model }: HandlesProps): JSX.Element {
  const { locale } = model.reader;
  const view = viewOf(frame, scale);
  const layer = useRef<HTMLDivElement>(null);
  const drags = useRef(new Map<number, { part: Construct; offset: Point }>());
  const handles = items.flatMap(({ part, figure, text, isInView }) =>
    part.move && isInView && part.shows === 'always' && figure.type === 'point'
      ? { part, text, at: figure, onScreen: transform(view, figure) }
      : [],
  );
  const trackOf = (part: Construct): Track | undefined => model.solution.value?.parts.get(part)?.track;

  // A goal must not wait for a point that is out of view or does not exist.
  const stranded = constructsOf(frame)
    .flatMap(({ move }) => move?.goals ?? [])
    .find((goal) => !model.isDone(goal) && !handles.some(({ part }) => part.move?.goals.includes(goal)));
  useEffect(() => {
    if (stranded) model.act(undefined, stranded);
  }, [stranded, model]);

  function move(part: Construct, to: Point, isSpoken: boolean): void {
    const from = model.solution.value?.parts.get(part)?.value as Point | undefined;
    const reached = onTrack(trackOf(part), to);
    // A track may leave the figure, and a point that followed it could not be brought back.
    const isLost = distance(reached, clampedTo(extentOf(frame), reached)) > 1e-6;
    if (!part.move || !from || isLost || distance(from, reached) < 1e-7) return;
    const [goal, ...more] = part.move.goals.filter((id) => !model.isDone(id));
    const change = { kind: 'components', key: part.move.key, value: [tidy(to.x), tidy(to.y)] } as const;
    model.act(change, goal, isSpoken ? positionText(reached, frame, locale) : undefined);
    for (const other of more) model.act(undefined, other);
  }

  function grab(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button) return;
    const pointer = pointerIn(layer.current, event);
    // Handles overlap where points are close, and then the nearest point is meant.
    const gaps = handles.map(({ onScreen }) => Math.round(distance(onScreen, pointer)));
    const index = gaps.lastIndexOf(Math.min(...gaps));
    const nearest = handles[index];
    if (!nearest) return;
    drags.current.set(event.pointerId, { part: nearest.part, offset: subtract(nearest.onScreen, pointer) });
    layer.current?.children[index]?.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent): void {
    const held = drags.current.get(event.pointerId);
    if (!held) return;
    const wanted = transform(inverse(view), add(pointerIn(layer.current, event), held.offset));
    move(held.part, settled(wanted, frame, trackOf(held.part)), false);
  }

  const release = ({ pointerId }: PointerEvent): boolean => drags.current.delete(pointerId);

  function press(event: TargetedKeyboardEvent<HTMLElement>, part: Construct, at: Point): void {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    move(part, nudged(at, arrow, frame, trackOf(part)), true);
  }

  return (
    <div
      class="l-figure-handles"
      ref={layer}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={release}
      onPointerCancel={release}
    >
      {handles.map(({ part, text, at, onScreen }, index) => (
        <div
          key={part.move?.key}
          // A screen reader passes the arrow keys on to an application, and not to a button.
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the handle takes the arrow keys
          tabIndex={0}
          class="l-figure-handle"
          data-inviting={
            (part.classes.includes('pulsate') && !model.get('components', part.move?.key ?? '')) || undefined
          }
          style={{ left: `${onScreen.x}px`, top: `${onScreen.y}px` }}
          aria-label={locale.t('lesson.figure.handle', {
            name: (part.label?.includes('${') ? undefined : text) ?? part.name ?? index + 1,
            position: positionText(at, frame, locale),
          })}
          onKeyDown={(event) => press(event, part, at)}
        />
      ))}
    </div>
  );
}
