import type { Color } from '../drawing/color.ts';
import { path, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import { type Box, boxAround, grown } from '../geometry/box.ts';
import { transform } from '../geometry/matrix.ts';
import { linePath, xy } from '../geometry/path.ts';
import { add, distance, type Point, point } from '../geometry/point.ts';
import type { Locale, MessageKey } from '../locales/locale.ts';
import type { Port } from './capabilities.ts';
import type { Placed } from './context.ts';
import type { Entry } from './entry.ts';
import type { SceneNode } from './node.ts';

/** A stored cable whose two ports exist. */
export interface Wire {
  fromId: string;
  /** The cable's position in its source's `cables`. */
  index: number;
  fromPort: string;
  toPort: string;
  from: Point;
  to: Point;
  color?: Color | undefined;
  /** Marks a line that shows an author which tile a button acts on. It carries nothing, and is drawn dashed. */
  isLink?: boolean;
}

export function portsOf({ def, tile }: Entry, direction: Port['direction']): Port[] {
  return def.wiring?.ports?.(tile).filter((port) => port.direction === direction) ?? [];
}

/** Returns the position of a port in canvas coordinates. */
export function portPoint(tile: Placed, { at, onRight }: Port): Point {
  const corners = onRight ? tile.outline.map((corner) => tile.toOwn(corner)) : [];
  return tile.toCanvas(corners.length ? point(boxAround(corners).maxX, at.y) : at);
}

/** Returns the reason why a cable between two tiles would do nothing, or `undefined` if it would work. */
export function cableRefusal(source: SceneNode, target: SceneNode): MessageKey | undefined {
  const reads = target.def.wiring?.reads;
  if (reads) return reads.from(source) ? undefined : reads.refusal;
  return source.def.wiring?.signal ? undefined : 'cable.needs-signal';
}

/** Returns the wires from `sources` into `target`. A cable that names no port takes the first free one. */
export function wiresInto(target: Entry, sources: Entry[]): Wire[] {
  const inputs = portsOf(target, 'in');
  const cables = sources.flatMap((source) =>
    source.tile.cables.flatMap((cable, index) =>
      cable.toTileId === target.id ? [{ ...cable, source, index }] : [],
    ),
  );
  const taken = new Set(cables.map((cable) => cable.toPort));
  return cables.flatMap(({ source, index, fromPort, toPort }) => {
    const output = portsOf(source, 'out').find((port) => !fromPort || port.id === fromPort);
    const input = inputs.find((port) => (toPort ? port.id === toPort : port.many || !taken.has(port.id)));
    if (!output || !input) return [];
    taken.add(input.id);
    const from = transform(source.matrix, output.at);
    const to = transform(target.matrix, input.at);
    return [{ fromId: source.id, index, fromPort: output.id, toPort: input.id, from, to }];
  });
}

/**
 * Returns the dashed lines from those sources that have a `linkOrigin`. `SceneNode` sets their ends to the
 * centre of their target, once that is known.
 */
export function linksFrom(sources: Entry[]): Wire[] {
  return sources.flatMap(({ id, def, tile, matrix }) => {
    const from = def.wiring?.linkOrigin && transform(matrix, def.wiring.linkOrigin(tile));
    return from ? [{ fromId: id, index: 0, fromPort: '', toPort: '', from, to: from, isLink: true }] : [];
  });
}

type Ends = Pick<Wire, 'from' | 'to' | 'color' | 'isLink'>;

/**
 * How far a cable that runs from right to left swings out, to pass round the tile that would otherwise hide
 * it.
 */
const DETOUR_PX = 45;

function controlPoints({ from, to }: Ends): Point[] {
  if (to.x < from.x && Math.abs(to.y - from.y) <= 50) {
    const y = from.y > to.y ? from.y + DETOUR_PX : from.y - DETOUR_PX;
    const right = from.x + 30;
    const left = to.x - 30;
    const corners = [point(right, from.y), point(right, y), point(from.x - 10, y)];
    const across = [point(from.x - 10, y), point(to.x + 10, y), point(to.x + 10, y)];
    return [from, ...corners, ...across, point(left, y), point(left, to.y), to];
  }
  const slack = Math.min(90, 15 + distance(from, to) / 3);
  return [from, add(from, point(slack, 0)), add(to, point(-slack, 0)), to];
}

export const wireBox = (wire: Ends): Box => grown(boxAround(controlPoints(wire)), 4);

export function wireShapes(wire: Ends, theme: Theme): Shape[] {
  if (wire.isLink)
    return [path(linePath(wire.from, wire.to), { stroke: theme.muted, width: 2, dash: [2, 5] })];
  const [start, ...rest] = controlPoints(wire).map(xy);
  return [path(`M${start}C${rest.join(' ')}`, { stroke: wire.color ?? theme.muted, width: 3 })];
}

/** Most ports are named by a letter or a number, as on the tile. */
export function portName(id: string, { t }: Locale): string {
  return id === 'in' || id === 'out' || id === 'not-out' || id === 'clk' ? t(`port.${id}`) : id;
}
