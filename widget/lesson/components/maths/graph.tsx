import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { heightOf, widthOf } from '../../../../core/geometry/box.ts';
import { ORIGIN } from '../../../../core/geometry/point.ts';
import type { Axes } from '../../../../core/lesson/components/axes.ts';
import { drawAxes } from '../../../../core/lesson/components/axes-drawing.ts';
import type { Graph } from '../../../../core/lesson/components/maths/graph.ts';
import {
  axesOf,
  type Curve,
  curvesOf,
  layOut,
  strokesOf,
} from '../../../../core/lesson/components/maths/graph-layout.ts';
import { resultOf } from '../../../../core/lesson/variables.ts';
import type { Locale } from '../../../../core/locales/locale.ts';
import type { Props } from '../../nodes.tsx';
import type { StepModel } from '../../step-model.ts';
import { AxesView } from '../axes.tsx';
import { Readout } from './graph-readout.tsx';

const MIN_WIDTH_PX = 80;

function describe({ ranges, functions }: Graph, axes: Axes, curves: Curve[], { t }: Locale): string {
  const [x = '', y = ''] = (['x', 'y'] as const).map((key) => {
    const { name, min, max } = axes[key];
    const axis = name || key;
    return ranges[key] || functions.length ? t('tile.axes.range', { axis, min, max }) : axis;
  });
  const graphs = curves.flatMap(({ description }) => description || []).join('; ');
  return t(graphs ? 'tile.axes.graphs' : 'tile.axes.empty', { x, y, graphs });
}

/** Axes are fitted to the sliders' first values, so that they stay still while a slider moves the graph. */
function firstValues({ step, fromPads }: StepModel): Map<string, unknown> {
  const values = new Map([...fromPads.value.values()].flatMap((more) => [...more]));
  for (const input of step.inputs.toReversed())
    if (input.type === 'slider') values.set(input.name, input.initial);
  return values;
}

/** A graph is laid out again at the width that it gets, so that its numbers stay legible on a phone. */
export function GraphView({ node, model }: Props<'graph'>): JSX.Element {
  const { locale } = model.reader;
  const ref = useRef<HTMLSpanElement>(null);
  const clip = useId();
  const [width, setWidth] = useState(node.width);
  const height = Math.round((node.height * width) / node.width);
  useLayoutEffect(() => {
    const box = ref.current as HTMLElement;
    const observer = new ResizeObserver(
      () => box.clientWidth && setWidth(Math.max(MIN_WIDTH_PX, box.clientWidth)),
    );
    observer.observe(box);
    return () => observer.disconnect();
  }, []);

  const values = model.values.value;
  const geometry = model.geometry?.GEOMETRY;
  const measures = node.functions.flatMap(({ captures }) =>
    captures.map(([, source]) => resultOf(source, values, locale, geometry)),
  );
  const numbers = JSON.stringify([[...values].filter(([, value]) => typeof value === 'number'), measures]);
  const curves = useMemo(() => curvesOf(node, values, locale, geometry), [node, numbers]);
  const first = firstValues(model);
  const axes = useMemo(() => axesOf(node, curvesOf(node, first, locale)), [node, first.size]);
  const plane = useMemo(() => layOut(node, axes, width, height, locale), [axes, width]);
  const drawing = useMemo(() => drawAxes(axes, plane, locale), [plane]);
  const strokes = useMemo(() => strokesOf(curves, plane), [curves, plane]);
  const { box } = plane;
  const origin = plane.toPx(ORIGIN);

  return (
    <span {...node.attributes} class={`l-graph ${node.attributes.class ?? ''}`}>
      <span ref={ref} dir="ltr" style={{ width: `${node.width}px` }}>
        <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={describe(node, axes, curves, locale)}>
          <clipPath id={clip}>
            <rect x={box.minX} y={box.minY} width={widthOf(box)} height={heightOf(box)} />
          </clipPath>
          <AxesView {...drawing} numbers={[]} names={[]} />
          <g clip-path={`url(#${clip})`}>
            {strokes.map(({ key, series, kind, d }) => (
              <path
                key={key}
                d={d}
                data-series={series}
                data-kind={kind}
                transform={`translate(${origin.x} ${origin.y})`}
              />
            ))}
          </g>
          <AxesView {...drawing} grid="" lines="" arrows="" />
        </svg>
        {node.hasReadout && <Readout curves={curves} axes={axes} plane={plane} locale={locale} />}
      </span>
      {!node.functions.length && <small>{locale.t('lesson.graph.missing')}</small>}
    </span>
  );
}
