import { tickStep } from 'd3-array';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '../../../../core/base/numbers.ts';
import { heightOf, widthOf } from '../../../../core/geometry/box.ts';
import { point } from '../../../../core/geometry/point.ts';
import type { Axes, Plane } from '../../../../core/lesson/components/axes.ts';
import { type Curve, valueAt } from '../../../../core/lesson/components/maths/graph-layout.ts';
import type { Locale } from '../../../../core/locales/locale.ts';

interface Props {
  curves: Curve[];
  axes: Axes;
  plane: Plane;
  locale: Locale;
}

/** The readout stops at round numbers, about this many times across the graph. */
const STOPS = 100;
const PAGE_STOPS = 10;
const MAX_DECIMALS = 15;
const LABEL_HEIGHT_PX = 26;

const decimalsFor = (step: number): number => clamp(-Math.floor(Math.log10(step)), 0, MAX_DECIMALS);

/** Shows the points of the curves at the pointer, or where the arrow keys have led. */
export function Readout({ curves, axes: { x, y }, plane, locale }: Props): JSX.Element | null {
  const [traced, setTraced] = useState<number>();
  if (!curves.some(({ plots: [plot, other] }) => plot?.type === 'function' && plot.gives === 'y' && !other))
    return null;
  const { box } = plane;
  const step = tickStep(x.min, x.max, STOPS);
  const stopAt = (value: number): number =>
    Number(
      (
        clamp(Math.round(value / step), Math.ceil(x.min / step - 1e-9), Math.floor(x.max / step + 1e-9)) *
        step
      ).toPrecision(14),
    );
  const now = traced ?? stopAt(0);
  const left = plane.toPx(point(now, 0)).x;
  const separator = locale.decimalMark === ',' ? '; ' : ', ';
  const points = curves.flatMap((curve, index) => {
    const value = valueAt(curve, now);
    const decimals = Math.max(2, decimalsFor((y.max - y.min) / STOPS));
    const text = `(${locale.number(now, decimalsFor(step))}${separator}${locale.number(value, decimals)})`;
    return Number.isFinite(value) ? [{ index, value, text, top: plane.toPx(point(now, value)).y }] : [];
  });
  // Labels are pushed down from each other, so that none hides another where curves meet.
  let free = -Infinity;
  const shown = points
    .filter(({ value }) => value >= y.min && value <= y.max)
    .sort((a, b) => a.top - b.top)
    .map((found) => {
      const labelTop = Math.max(free, found.top, box.minY + LABEL_HEIGHT_PX / 2);
      free = labelTop + LABEL_HEIGHT_PX;
      return { ...found, drop: labelTop - found.top };
    });

  function follow({ clientX, currentTarget }: TargetedPointerEvent<HTMLElement>): void {
    setTraced(stopAt(plane.fromPx(point(clientX - currentTarget.getBoundingClientRect().left, 0)).x));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stops = {
      ArrowRight: 1,
      ArrowUp: 1,
      ArrowLeft: -1,
      ArrowDown: -1,
      PageUp: PAGE_STOPS,
      PageDown: -PAGE_STOPS,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (event.key === 'Escape') setTraced(undefined);
    if (!stops) return;
    event.preventDefault();
    setTraced(stopAt(now + stops * step));
  }

  return (
    <span
      class="l-readout"
      role="slider"
      tabIndex={0}
      aria-label={locale.t('action.trace')}
      aria-valuemin={x.min}
      aria-valuemax={x.max}
      aria-valuenow={now}
      aria-valuetext={
        locale.list(points.map(({ text }) => text)) || `${locale.number(now)}: ${locale.t('math.undefined')}`
      }
      data-flipped={left > box.minX + widthOf(box) / 2 || undefined}
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setTraced(undefined)}
      onFocus={() => setTraced((was) => was ?? now)}
      onBlur={() => setTraced(undefined)}
      onKeyDown={onKeyDown}
    >
      {traced !== undefined && (
        <>
          <span
            class="l-crosshair"
            style={{ left: `${left}px`, top: `${box.minY}px`, height: `${heightOf(box)}px` }}
          />
          {shown.map(({ index, text, top, drop }) => (
            <span key={index} data-series={index} style={{ left: `${left}px`, top: `${top}px` }}>
              <span style={{ marginTop: `${drop}px` }}>{text}</span>
            </span>
          ))}
        </>
      )}
    </span>
  );
}
