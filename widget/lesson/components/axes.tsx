import type { JSX } from 'preact';
import type { AxesDrawing, AxisLabel } from '../../../core/lesson/components/axes-drawing.ts';

function Label({ text, at, anchor }: AxisLabel): JSX.Element {
  return (
    <text x={at.x} y={at.y} dy="0.34em" text-anchor={anchor}>
      {text}
    </text>
  );
}

/** Draws a grid and axes inside an `svg` whose units are px. */
export function AxesView({ grid, lines, arrows, numbers, names }: AxesDrawing): JSX.Element {
  return (
    <g class="l-axes">
      <path class="l-axes-grid" d={grid} />
      <path class="l-axes-lines" d={lines} />
      <path d={arrows} />
      <g class="l-axes-numbers">{numbers.map(Label)}</g>
      <g class="l-axes-names">{names.map(Label)}</g>
    </g>
  );
}
