// The `net` field holds the name of a solid, or its faces separated by `|`. A face is a list of vertices,
// which may be followed by a colour.

import { own } from '../../base/json.ts';
import { excerpt } from '../../document/fields.ts';
import { type Color, readColor } from '../../drawing/color.ts';
import { TileError } from '../../engine/define.ts';
import { simplified, writeVertices } from '../../geometry/corners.ts';
import { type Polygon, parseVertices } from '../../geometry/polygon.ts';
import { closingAngles } from '../../geometry/solids/closing.ts';
import { MAX_EDGES, MAX_FACES, type Net, type NetFault, netOf } from '../../geometry/solids/net.ts';
import { NAMED_NETS, nameOfSolid, type SolidName } from './named-nets.ts';

export interface Solid {
  net: Net;
  /** The angle in radians of each hinge when the solid is closed. */
  angles: readonly number[];
  colors: readonly (Color | undefined)[];
  name: SolidName | undefined;
}

export interface PaperFace {
  polygon: Polygon;
  color?: Color | undefined;
}

const MAX_NET_LENGTH = 20_000;
const ALIASES: Record<string, SolidName> = { prism: 'triangular-prism', pyramid: 'square-pyramid' };

const FAULTS: Record<NetFault, string> = {
  'too-large': `It has more than the limit of ${MAX_FACES} faces or ${MAX_EDGES} sides.`,
  apart: 'Its faces do not all hang together along whole edges.',
  ring: 'Its faces close round a corner, where they cannot bend.',
  open: 'Its faces do not close into a convex solid.',
};

export function solidOf(faces: readonly PaperFace[]): Solid | NetFault {
  const net = netOf(faces.map(({ polygon }) => polygon));
  if (typeof net === 'string') return net;
  const angles = closingAngles(net);
  return angles
    ? { net, angles, colors: faces.map(({ color }) => color), name: nameOfSolid(net.faces) }
    : 'open';
}

export const writeNet = (faces: readonly PaperFace[]): string =>
  faces.map(({ polygon, color = '' }) => writeVertices(polygon) + color).join('|');

function facesIn(text: string): PaperFace[] {
  const name = text
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  const named = own<() => Polygon[]>(NAMED_NETS, own(ALIASES, name) ?? name);
  if (named) return named().map((polygon) => ({ polygon }));
  return text.split('|').map((face) => {
    const [vertices = '', color] = face.split('#');
    const polygon = simplified(parseVertices(vertices) ?? []);
    if (polygon.length < 3)
      throw new TileError('net', `${excerpt(face)} is neither a known solid nor a list of vertices.`);
    return { polygon, color: readColor(`#${color}`) };
  });
}

const MAX_CACHED_NETS = 100;
/** Caches nets by their text, because rotating a solid reads its net again for every frame. */
const netCache = new Map<string, Solid | NetFault>();

export function readNet(text: string): Solid {
  const solid = text.length > MAX_NET_LENGTH ? 'too-large' : (netCache.get(text) ?? solidOf(facesIn(text)));
  if (netCache.size >= MAX_CACHED_NETS) netCache.clear();
  if (text.length <= MAX_NET_LENGTH) netCache.set(text, solid);
  if (typeof solid === 'string') throw new TileError('net', FAULTS[solid]);
  return solid;
}
