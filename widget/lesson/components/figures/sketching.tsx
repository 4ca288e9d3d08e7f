// Lets a learner draw on a figure: by dragging from point to point, by tapping each, or with a keyboard's cursor.
import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { box, centreOf } from '../../../../core/geometry/box.ts';
import type { Path } from '../../../../core/geometry/construction/figure.ts';
import { inverse, transform } from '../../../../core/geometry/matrix.ts';
import { distance, type Point } from '../../../../core/geometry/point.ts';
import type { Frame, Tool } from '../../../../core/lesson/components/figures/types.ts';
import { positionText } from '../../../../core/lesson/figure/describe.ts';
import { nudged, settled } from '../../../../core/lesson/figure/moving.ts';
import { outlineOf } from '../../../../core/lesson/figure/outline.ts';
import {
  pathOf,
  pointsNeeded,
  type Sketch,
  type Stroke,
  type Target,
} from '../../../../core/lesson/figure/sketch.ts';
import { stretched } from '../../../../core/lesson/figure/stretch.ts';
import { clampedTo, extentOf, viewOf } from '../../../../core/lesson/figure/view.ts';
import type { Reader } from '../../reader.ts';
import { arrowOf, pointerIn } from './input.ts';
import { TOOL_FACES } from './toolbar.tsx';

const SNAP_PX = 14;
const TOUCH_SNAP_PX = 22;

interface StrokesProps {
  paths: (Path | undefined)[];
  dots: Point[];
  frame: Frame;
  scale: number;
  isDraft?: boolean;
}

export function Strokes({ paths, dots, frame, scale, isDraft }: StrokesProps): JSX.Element {
  const view = viewOf(frame, scale);
  const bounds = box(0, 0, frame.width * scale, frame.height * scale);
  const outlines = paths.map((path) => {
    const onScreen = path && stretched(path, view);
    return onScreen && outlineOf(onScreen, {}, bounds)?.d;
  });
  const centres = dots.map((dot) => transform(view, dot));
  return (
    <g class={isDraft ? 'l-figure-strokes l-figure-draft' : 'l-figure-strokes'}>
      <path d={outlines.join('')} />
      <path class="l-figure-dots" d={centres.map(({ x, y }) => `M${x} ${y}h0`).join('')} />
    </g>
  );
}

interface SketchingProps {
  tool: Tool;
  sketch: Sketch;
  frame: Frame;
  scale: number;
  reader: Reader;
  onDraw(stroke: Stroke, feedback: string): void;
}

export function Sketching({ tool, sketch, frame, scale, reader, onDraw }: SketchingProps): JSX.Element {
  const { locale } = reader;
  const view = viewOf(frame, scale);
  const extent = extentOf(frame);
  const [chosen, setChosen] = useState<Target[]>([]);
  const [aim, setAim] = useState<Target>();
  // The keyboard's cursor goes on from where it really is, or else a point that it had snapped to would hold it.
  const cursor = useRef(centreOf(extent));
  const targets = sketch.targets.filter(({ at }) => distance(at, clampedTo(extent, at)) < 1e-6);
  const gap = (a: Point, b: Point): number => distance(transform(view, a), transform(view, b));
  const spoken = ({ at, label }: Target): string =>
    [label, positionText(at, frame, locale)].filter(Boolean).join(' ');

  function targetNear(wanted: Point, reach: number): Target {
    const near = [...targets, ...chosen].filter(({ at }) => gap(at, wanted) <= reach);
    const at = settled(wanted, frame);
    return (
      near.sort((a, b) => gap(a.at, wanted) - gap(b.at, wanted))[0] ?? {
        anchor: [at.x, at.y],
        at,
        label: undefined,
      }
    );
  }

  function choose(target: Target): void {
    if (chosen.some(({ at }) => gap(at, target.at) < 1)) return;
    const all = [...chosen, target];
    const isWhole = all.length === pointsNeeded(tool);
    setChosen(isWhole ? [] : all);
    if (isWhole) onDraw([tool, ...all.map(({ anchor }) => anchor)], locale.t(TOOL_FACES[tool].name));
    else reader.announce(locale.t('geo.point-set', { position: spoken(target) }));
  }

  function follow(event: TargetedPointerEvent<HTMLElement>): Target {
    const wanted = transform(inverse(view), pointerIn(event.currentTarget, event));
    const target = targetNear(wanted, event.pointerType === 'touch' ? TOUCH_SNAP_PX : SNAP_PX);
    setAim(target);
    return target;
  }

  function begin(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const target = follow(event);
    if (!chosen.length) choose(target);
  }

  function end(event: TargetedPointerEvent<HTMLElement>): void {
    if (!event.button && event.isPrimary && chosen.length) choose(follow(event));
  }

  function press(event: TargetedKeyboardEvent<HTMLElement>): void {
    const arrow = arrowOf(event);
    const current = targets.findIndex(({ anchor }) => String(anchor) === String(aim?.anchor));
    const next = event.key === ' ' && targets[(current + 1) % targets.length];
    if (event.key === 'Escape') setChosen([]);
    else if (event.key === 'Enter') choose(aim ?? targetNear(cursor.current, SNAP_PX));
    else if (arrow || next) {
      cursor.current = next ? next.at : nudged(cursor.current, arrow as Point, frame);
      const target = next || targetNear(cursor.current, SNAP_PX / 2);
      setAim(target);
      reader.announce(spoken(target));
    } else if (event.key !== ' ') return;
    event.preventDefault();
  }

  const points = [...chosen, ...(aim ? [aim] : [])].map(({ at }) => at);
  const [first, second] = points;
  const guide = points.length > 1 && tool !== 'line' ? pathOf('line', [first, second]) : undefined;
  const draft = points.length === pointsNeeded(tool) ? pathOf(tool, points) : undefined;
  return (
    <div
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the surface takes the arrow keys
      tabIndex={0}
      class="l-figure-sketching"
      aria-label={locale.t('lesson.figure.sketch', { tool: locale.t(TOOL_FACES[tool].name) })}
      onPointerDown={begin}
      onPointerMove={follow}
      onPointerUp={end}
      onPointerLeave={() => setAim(undefined)}
      onPointerCancel={() => setChosen([])}
      onFocus={() => aim || setAim(targetNear(cursor.current, SNAP_PX))}
      onBlur={() => setAim(undefined)}
      onKeyDown={press}
    >
      <svg aria-hidden="true">
        <Strokes paths={[guide, draft]} dots={points} frame={frame} scale={scale} isDraft />
      </svg>
    </div>
  );
}
