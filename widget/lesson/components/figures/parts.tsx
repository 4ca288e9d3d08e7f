// Draws the paths, points and labels of a figure as SVG.
import type { JSX } from 'preact';
import type { Construct } from '../../../../core/lesson/components/figures/types.ts';
import type { Item } from '../../../../core/lesson/figure/picture.ts';

const POINT_RADIUS_PX = 4;
const MOVABLE_RADIUS_PX = 7;

function propsOf({ classes, attributes, shows, when }: Construct, kind: string): object {
  const states = [shows === 'highlight' && 'l-figure-latent', when.length > 0 && 'l-figure-late'];
  return { ...attributes, class: ['l-figure-part', kind, ...states, ...classes].filter(Boolean).join(' ') };
}

export function PathPart({ items }: { items: Item[] }): JSX.Element | null {
  const [first] = items;
  if (!first) return null;
  const joined = (name: 'd' | 'area' | 'extras'): string =>
    items.map(({ outline }) => outline[name]).join('');
  return (
    <g {...propsOf(first.part, first.figure.type === 'angle' ? 'l-figure-angle' : 'l-figure-path')}>
      {first.part.classes.includes('fill') && <path class="l-figure-area" d={joined('area')} />}
      <path class="l-figure-line" d={joined('d') + joined('extras')} />
    </g>
  );
}

export function PointPart({ item: { part, outline } }: { item: Item }): JSX.Element {
  const [at] = outline.trace;
  const radius = (part.move ? MOVABLE_RADIUS_PX : POINT_RADIUS_PX) + (part.classes.includes('large') ? 3 : 0);
  return (
    <circle
      {...propsOf(part, part.move ? 'l-figure-point l-figure-movable' : 'l-figure-point')}
      cx={at?.x}
      cy={at?.y}
      r={radius}
    />
  );
}

export function Label({ item: { part, figure, text, labelAt } }: { item: Item }): JSX.Element {
  const { 'data-target': target } = part.attributes;
  const isLetter = /^[\p{Ll}\p{Lu}][²³'′]?$/u.test(text ?? '');
  const isOnTint =
    part.classes.includes('fill') &&
    (figure.isSector || figure.type === 'polygon' || figure.type === 'circle');
  const kind = ['l-figure-label', isLetter && 'l-figure-letter', isOnTint && 'l-figure-on-tint']
    .filter(Boolean)
    .join(' ');
  return (
    <text {...propsOf({ ...part, attributes: target ? { 'data-target': target } : {} }, kind)} {...labelAt}>
      {text}
    </text>
  );
}
