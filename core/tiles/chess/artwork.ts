import { circlePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import type { Kind } from './rules.ts';

interface Artwork {
  /** The paths that are filled and outlined in turn. They fit a 50 px square centred on the origin. */
  parts: readonly string[];
  /** The path of the lines that are drawn over the parts in a contrasting colour. */
  details?: string;
}

const ball = (x: number, y: number, radius: number): string => circlePath(radius, point(x, y));
const band = (y: number, width: number, height = 4): string => rectPath(-width / 2, y, width, height, 2);
const foot = (width: number): string => band(14, width, 5.5);

export const ARTWORK: Record<Kind, Artwork> = {
  p: {
    parts: ['M-8.5 14C-7 9-4 6-3.5 0H3.5C4 6 7 9 8.5 14Z', ball(0, -8.5, 6.5), band(-3, 15), foot(24)],
  },
  r: {
    parts: [
      'M-9.5 14L-7-6H7L9.5 14Z',
      'M-11.5-18h5.5v4h3.5v-4h5v4h3.5v-4h5.5v9l-4 3.5h-15l-4-3.5Z',
      band(10, 22),
      foot(28),
    ],
    details: 'M-7-8.5H7',
  },
  b: {
    parts: [
      'M-9 14C-6 12-4.5 9-4.5 5H4.5C4.5 9 6 12 9 14Z',
      'M0-16.5C6-12 10-7 9-2.5C8.6 0 7.5 2 5.5 3H-5.5C-7.5 2-8.6 0-9-2.5C-10-7-6-12 0-16.5Z',
      ball(0, -18.3, 2.6),
      band(2.5, 17),
      foot(27),
    ],
    details: 'M4-9.5L-0.5-3.5',
  },
  n: {
    parts: [
      'M-9.5 14C-9.5 7-2.5 4.5-1.5-2.5C-4 0-6.5 0-8.5 1.5C-10.5 4.5-13.5 4-15.3 2C-17 0.2-16.5-1.8-15-4L-8.5-12.5L-8-19.5L-3-15.5C9-16.5 14-5 11.5 14Z',
      foot(28),
    ],
    details: `${ball(-7, -8, 0.6)}M-13.2-0.6l0.3-0.4M1.5-11.8C7.5-9 9.2-1 8.3 9.5`,
  },
  q: {
    parts: [
      'M-9.5 11L-16-10L-7.5-0.5L-8.3-15L-2.7-2.5L0-17L2.7-2.5L8.3-15L7.5-0.5L16-10L9.5 11Z',
      [
        ball(-16.3, -11, 2.4),
        ball(-8.5, -16, 2.4),
        ball(0, -18.3, 2.4),
        ball(8.5, -16, 2.4),
        ball(16.3, -11, 2.4),
      ].join(''),
      band(10, 23),
      foot(29),
    ],
    details: 'M-7.5 6.5Q0 4 7.5 6.5',
  },
  k: {
    parts: [
      'M-1.7-22h3.4v3h3.3v3.4h-3.3v5h-3.4v-5h-3.3v-3.4h3.3Z',
      'M-9.5 11C-11 6-16.5 3-16.5-2.5C-16.5-9.5-7-11.5 0-4C7-11.5 16.5-9.5 16.5-2.5C16.5 3 11 6 9.5 11Z',
      'M0 4C-3-1-4.5-4.5-4.5-7.5C-4.5-13.5 4.5-13.5 4.5-7.5C4.5-4.5 3-1 0 4Z',
      band(10, 23),
      foot(29),
    ],
    details: 'M-7.5 7Q0 4.5 7.5 7',
  },
};
