// Shows an `x-geopad`. It is drawn in the px of the screen, so lines and labels stay legible when it shrinks.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { constructsOf, type Tool } from '../../../../core/lesson/components/figures/types.ts';
import { axesOf } from '../../../../core/lesson/figure/axes.ts';
import { describeItems } from '../../../../core/lesson/figure/describe.ts';
import { type Item, itemsOf, labelSize } from '../../../../core/lesson/figure/picture.ts';
import { MAX_STROKES, type Stroke, sketchOf, strokesIn } from '../../../../core/lesson/figure/sketch.ts';
import type { LessonNode } from '../../../../core/lesson/tree.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import { AxesView } from '../axes.tsx';
import { Handles } from './handles.tsx';
import { Label, PathPart, PointPart } from './parts.tsx';
import { Sketching, Strokes } from './sketching.tsx';
import { Toolbar } from './toolbar.tsx';

const isPoint = ({ figure }: Item): boolean => figure.type === 'point';

export function Figure({ node, model }: Props<'figure'>): JSX.Element {
  const { width, height, layers, tools, key } = node;
  const { locale } = model.reader;
  const surface = useRef<HTMLDivElement>(null);
  const [scale, setScale] = useState(1);
  const solution = model.solution.value;
  const axes = useMemo(() => axesOf(node, scale, locale), [node, scale, locale]);
  const hasReached = (goals: readonly string[]): boolean => model.hasReached(goals);
  const items = solution
    ? itemsOf(node, scale, { solution, values: model.values.value, hasReached, locale }, axes.bands)
    : [];
  const [picked, setPicked] = useState<Tool | 'move'>('move');
  const tool = tools.find((other) => other === picked);
  const strokes = strokesIn(model.get('components', key));
  const sketch = tools.length ? sketchOf(strokes, items) : undefined;
  const save = (value: Stroke[], feedback?: string): void =>
    model.act({ kind: 'components', key, value }, undefined, feedback);
  const draw = (stroke: Stroke, feedback: string): void =>
    save([...strokes.slice(0, MAX_STROKES - 1), stroke], feedback);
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
    <>
      {sketch && (
        <Toolbar
          tools={tools}
          active={tool ?? 'move'}
          locale={locale}
          onPick={setPicked}
          onUndo={strokes.length ? () => save(strokes.slice(0, -1)) : undefined}
        />
      )}
      <div
        class="l-figure"
        ref={surface}
        dir="ltr"
        data-background={node.hasBackground || undefined}
        style={{
          width: `${width}px`,
          aspectRatio: `${width} / ${height}`,
          fontSize: `${labelSize(scale)}px`,
        }}
      >
        <div class="l-figure-behind">{placed(node.behind)}</div>
        <svg class="l-figure-open" aria-hidden="true">
          <AxesView {...axes} />
        </svg>
        <svg
          class="l-figure-cropped"
          role="img"
          aria-label={node.description ?? describeItems(items, sketch?.paths ?? [], node, locale)}
        >
          {layers.map((layer) =>
            'plain' in layer ? (
              <g key={layers.indexOf(layer)} class="l-figure-plain" transform={`scale(${scale})`}>
                {drawNodes(layer.plain, model)}
              </g>
            ) : (
              <PathPart
                key={layers.indexOf(layer)}
                items={items.filter((item) => item.part === layer && !isPoint(item))}
              />
            ),
          )}
          {sketch && <Strokes {...sketch} frame={node} scale={scale} />}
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
        {tool && sketch ? (
          <Sketching
            key={tool}
            tool={tool}
            sketch={sketch}
            frame={node}
            scale={scale}
            reader={model.reader}
            onDraw={draw}
          />
        ) : (
          <Handles items={items} frame={node} scale={scale} model={model} />
        )}
      </div>
    </>
  );
}
