import { Circle, createLucideIcon, type LucideIcon, Pentagon, RectangleHorizontal } from 'lucide-preact';
import type { VariantName } from '../../core/tiles/constructions/variants.ts';
import type { Choice } from './tool.ts';

/** Makes an icon from a path and the points that define the figure. */
function drawn(name: string, d: string, ...points: [x: number, y: number][]): LucideIcon {
  return createLucideIcon(name, [
    ['path', { d, key: 'lines' }],
    ...points.map(([x, y]): ['circle', Record<string, string>] => [
      'circle',
      { cx: `${x}`, cy: `${y}`, r: '2', fill: 'currentColor', key: `${x}` },
    ]),
  ]);
}

const ICONS: Record<VariantName, LucideIcon> = {
  line: drawn('segment', 'M5 19 19 5', [5, 19], [19, 5]),
  ray: drawn('ray', 'M5 19 21 3M15 3h6v6', [5, 19]),
  'full-line': drawn('line', 'M3 21 21 3M15 3h6v6M3 15v6h6'),
  circle: Circle,
  rect: RectangleHorizontal,
  polygon: Pentagon,
  angle: drawn('angle', 'M15 4 3 20h18M14 20a11 11 0 0 0-4.4-8.8'),
  point: drawn('point', 'M12 9a3 3 0 0 0 0 6 3 3 0 0 0 0-6', [12, 12]),
};

export const GEO_VARIANTS: Choice[] = (Object.keys(ICONS) as VariantName[]).map((id) => ({
  id,
  label: `tool.geo.${id}`,
  icon: ICONS[id],
}));
