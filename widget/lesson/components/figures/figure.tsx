// Shows an `x-geopad`. It is drawn in the px of the screen, so lines and labels stay legible when it shrinks.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { constructsOf } from '../../../../core/lesson/components/figures/types.ts';
import { axesOf } from '../../../../core/lesson/figure/axes.ts';
import { describeItems } from '../../../../core/lesson/figure/describe.ts';
import { type Item, itemsOf, labelSize } from '../../../../core/lesson/figure/picture.ts';
import type { LessonNode } from '../../../../core/lesson/tree.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import { Handles } from './handles.tsx';
import { AxisLines, Label, PathPart, PointPart } from './parts.tsx';

const isPoint = ({ figure }: Item): boolean => figure.type === 'point';

export function Figure({ node, model }: Props<'figure'>): JSX.Element {
  const { width, height, layers } = node;
  const { locale } = model.reader;
  const surface = useRef<HTMLDivElement>(null);
  const [scale, setScale] = useState(1);
  const solution = model.solution.value;
  const axes = useMemo(() => axesOf(node, scale, locale), [node, scale, locale]);
  const hasReached = (goals: readonly string[]): boolean => model.hasReached(goals);
  const items = solution
    ? itemsOf(node, scale, { solution, values: model.values.value, hasReached, locale })
    : [];
  const faulty = constructsOf(node).find((part) => solution?.parts.get(part)?.isFaulty);
  const indexOf = ({ part }: Item): number => layers.indexOf(part);

  useLayoutEffect(() => {
    const element = surface.current as HTMLElement;
    // A figure in a hidden tab has no width.
    const measure = (): void => setScale(element.clientWidth / width || 1);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [width]);

  useEffect(() => {
    if (faulty) model.reader.warn(faulty.line, 'figurePart', { text: faulty.source });
  }, [faulty, model]);

  const placed = (nodes: LessonNode[]): JSX.Element | false =>
    nodes.length > 0 && (
      <div class="l-figure-html" style={{ width: `${width}px`, height: `${height}px`, scale: String(scale) }}>
        {drawNodes(nodes, model)}
      </div>
    );

  return (
    <div
      class="l-figure"
      ref={surface}
      dir="ltr"
      data-background={node.hasBackground || undefined}
      style={{ width: `${width}px`, aspectRatio: `${width} / ${height}`, fontSize: `${labelSize(scale)}px` }}
    >
      <div class="l-figure-behind">{placed(node.behind)}</div>
      <svg class="l-figure-open" aria-hidden="true">
        <AxisLines axes={axes} />
      </svg>
      <svg
        class="l-figure-cropped"
        role="img"
        aria-label={node.description ?? describeItems(items, node, locale)}
      >
        {layers.map((layer, index) =>
          'plain' in layer ? (
            <g key={index} class="l-figure-plain" transform={`scale(${scale})`}>
              {drawNodes(layer.plain, model)}
            </g>
          ) : (
            <PathPart key={index} items={items.filter((item) => item.part === layer && !isPoint(item))} />
          ),
        )}
      </svg>
      <svg class="l-figure-open" aria-hidden="true">
        <g>
          {items
            .filter(isPoint)
            .filter(({ isInView }) => isInView)
            .map((item) => (
              <PointPart key={`${indexOf(item)} ${item.index}`} item={item} />
            ))}
        </g>
        {items
          .filter(({ labelAt }) => labelAt)
          .map((item) => (
            <Label key={indexOf(item)} item={item} />
          ))}
      </svg>
      {placed(node.inFront)}
      <Handles items={items} frame={node} scale={scale} model={model} />
    </div>
  );
}
