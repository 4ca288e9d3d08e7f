// Plays the graphs on axes from left to right. The higher a graph is, the higher it sounds.

import { repeat } from '../../base/arrays.ts';
import type { Color } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed } from '../../engine/context.ts';
import { type MusicScore, type Note, playsMusic } from '../../engine/sound.ts';
import { circlePath, linePath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import type { Plot } from '../../math/plot/plot.ts';
import type { PlotArea } from '../../tile-kit/sketch.ts';

interface Graphs extends PlotArea {
  curves: readonly { plots: readonly Plot[]; color: Color }[];
}

interface Trace {
  color: Color;
  /** Returns the graph's y in px at an x in px, or `undefined` where the graph is off the axes or undefined. */
  yAt(x: number): number | undefined;
}

const DURATION_SECONDS = 5;
const INTERVALS = 200;
/** The MIDI number of the bottom edge. The top edge is three octaves higher. */
const BOTTOM_PITCH = 48;
const RANGE_SEMITONES = 36;
/** More graphs than this at once could not be told apart. */
const MAX_TRACES = 4;

function tracesOf({ curves, box, scale }: Graphs): Trace[] {
  const traces = curves.flatMap(({ plots, color }) =>
    plots.flatMap((plot): Trace[] => {
      if (plot.type !== 'function' || plot.gives !== 'y') return [];
      const yAt = (x: number): number | undefined => {
        const y = plot.f(x / scale.x) * scale.y;
        return y >= box.minY && y <= box.maxY ? y : undefined;
      };
      return [{ color, yAt }];
    }),
  );
  return traces.slice(0, MAX_TRACES);
}

const xAt = ({ box }: Graphs, share: number): number => box.minX + (box.maxX - box.minX) * share;

/** Returns one sliding note for each stretch of a graph that is in view. */
function notesOf(graphs: Graphs, { yAt }: Trace): Note[] {
  const { minY, maxY } = graphs.box;
  const runs: { first: number; glide: number[] }[] = [];
  for (const [i, y] of repeat(INTERVALS + 1, (at) => yAt(xAt(graphs, at / INTERVALS))).entries()) {
    if (y === undefined) continue;
    const pitch = BOTTOM_PITCH + (RANGE_SEMITONES * (maxY - y)) / (maxY - minY);
    const run = runs.at(-1);
    if (run && run.first + run.glide.length === i) run.glide.push(pitch);
    else runs.push({ first: i, glide: [pitch] });
  }
  return runs.map(({ first, glide }) => ({
    pitch: glide[0] ?? BOTTOM_PITCH,
    start: (first * DURATION_SECONDS) / INTERVALS,
    length: (Math.max(1, glide.length - 1) * DURATION_SECONDS) / INTERVALS,
    instrument: 'flute',
    glide,
  }));
}

function scoreOf(graphs: Graphs): MusicScore {
  const notes = tracesOf(graphs).flatMap((trace) => notesOf(graphs, trace));
  return { notes: notes.sort((a, b) => a.start - b.start), seconds: DURATION_SECONDS, loops: 1 };
}

export const playGraphAction: Action<Placed<unknown, Graphs>> = {
  id: 'sound-graph',
  label: 'action.sound-graph',
  menu: true,
  applies: (axes, scene) => playsMusic(scene.options) && axes.every(({ state }) => tracesOf(state).length),
  run(axes, edit) {
    for (const { id, state } of axes) edit.effects.push({ type: 'sound', id, score: () => scoreOf(state) });
  },
};

/** Draws a line at the x that is sounding, with a dot on each graph. */
export function drawPlayhead({ state, theme, live }: Context<Graphs>): Shape[] {
  if (live?.elapsed === undefined) return [];
  const x = xAt(state, Math.min(1, live.elapsed / DURATION_SECONDS));
  return [
    path(linePath(point(x, state.box.minY), point(x, state.box.maxY)), { stroke: theme.orange, width: 2 }),
    ...tracesOf(state).flatMap(({ color, yAt }) => {
      const y = yAt(x);
      return y === undefined
        ? []
        : [path(circlePath(7, point(x, y)), { fill: color, stroke: theme.paper, width: 2 })];
    }),
  ];
}
