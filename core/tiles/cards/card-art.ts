import { repeat } from '../../base/arrays.ts';
import { type Color, faded, mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import { compose, type Matrix, rotation, scaling, translation } from '../../geometry/matrix.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { type Point, point, polar } from '../../geometry/point.ts';
import { label } from '../../text/label.ts';
import { type Card, cornerIndexOf, type Suit } from './deck.ts';

export const CARD_WIDTH_PX = 90;
export const CARD_HEIGHT_PX = 125;
export const CENTRE = point(CARD_WIDTH_PX / 2, CARD_HEIGHT_PX / 2);
/** The colour of a card's face. It is the same in the dark theme, as a real card's would be. */
const FACE_COLOR = '#fffefb';
const EDGE_COLOR = '#a9a5b3';
const BLACK = '#26232f';
const GOLD = '#f5b82e';
const SKIN = '#f3cfae';

/** The path of each suit's symbol, about 20 px high and centred on the origin. */
const SUIT_PATHS: Record<Suit, string> = {
  h: 'M0 10C-3 5.5 -9.5 1.5 -9.5 -4C-9.5 -10.5 -1.5 -11.5 0 -5C1.5 -11.5 9.5 -10.5 9.5 -4C9.5 1.5 3 5.5 0 10Z',
  d: 'M0 -10.5Q3.5 -4.5 8 0Q3.5 4.5 0 10.5Q-3.5 4.5 -8 0Q-3.5 -4.5 0 -10.5Z',
  s: 'M0 -10.5C3 -6 9 -3 9 2C9 7 3 8 1 4Q1.3 8.5 4 10H-4Q-1.3 8.5 -1 4C-3 8 -9 7 -9 2C-9 -3 -3 -6 0 -10.5Z',
  c: `${[point(0, -5.4), point(-5.1, 2.2), point(5.1, 2.2)].map((at) => circlePath(4.6, at)).join('')}M-2 -2H2L1 3Q1.3 8.5 4 10H-4Q-1.3 8.5 -1 3Z`,
};

/**
 * The pip layouts for ranks 2 to 10. Each lists the y of the pairs of pips and the y of the pips in the
 * middle column, from −1 at the top to 1 at the bottom.
 */
const LAYOUTS: [pairs: number[], middle: number[]][] = [
  [[], [-1, 1]],
  [[], [-1, 0, 1]],
  [[-1, 1], []],
  [[-1, 1], [0]],
  [[-1, 0, 1], []],
  [[-1, 0, 1], [-0.5]],
  [
    [-1, 0, 1],
    [-0.5, 0.5],
  ],
  [[-1, -1 / 3, 1 / 3, 1], [0]],
  [
    [-1, -1 / 3, 1 / 3, 1],
    [-2 / 3, 2 / 3],
  ],
];

const placement = (at: Point, scale: number, turn = 0): Matrix =>
  compose(translation(at), compose(rotation(turn), scaling(scale)));

const pip = (suit: Suit, at: Point, scale: number, fill: Color): Shape =>
  group([path(SUIT_PATHS[suit], { fill })], placement(at, scale, at.y > CENTRE.y + 1 ? 180 : 0));

/** Returns the shapes twice: as they are, and upside down. */
const bothWays = (shapes: Shape[]): Shape[] => [...shapes, group(shapes, rotation(180, CENTRE))];

const outlined = (d: string, fill: Color): Shape => path(d, { fill, stroke: BLACK, width: 0.8 });
const beads = (radius: number, ...places: [number, number][]): string =>
  places.map(([x, y]) => circlePath(radius, point(x, y))).join('');

/** Draws the head and shoulders of a court card, centred on the face. Rank 0 is the joker. */
function portrait(rank: number, robe: Color, trim: Color): Shape[] {
  const hair = rank === 13 ? '#e4e1e8' : rank === 12 ? '#7a4a2b' : '#c98a3c';
  const hats: Record<number, Shape[]> = {
    0: [
      outlined(
        'M-9 -5Q-12 -14 -18 -9Q-16 -20 -4 -13Q-4 -19 0 -22Q4 -19 4 -13Q16 -20 18 -9Q12 -14 9 -5Z',
        robe,
      ),
      outlined(beads(2, [-18, -8], [0, -22], [18, -8]), GOLD),
    ],
    11: [
      outlined('M3 -11Q8 -23 18 -20Q15 -11 6 -9Z', GOLD),
      outlined('M-12 -6Q-14 -15 -1 -15Q11 -15 11 -6Z', trim),
    ],
    12: [
      outlined('M-8 -6L-11 -15Q-5 -10 0 -18Q5 -10 11 -15L8 -6Z', GOLD),
      outlined(beads(1.7, [-11, -16], [0, -19], [11, -16]), trim),
    ],
    13: [
      outlined('M-9 -6L-12 -19L-5.5 -13L0 -21L5.5 -13L12 -19L9 -6Z', GOLD),
      path(beads(1.3, [-5, -9], [0, -9.5], [5, -9]), { fill: robe }),
    ],
  };
  return [
    outlined(rank === 12 ? 'M-9 -7Q-15 4 -13 15H13Q15 4 9 -7Z' : 'M-9 -7Q-13 1 -11 7H11Q13 1 9 -7Z', hair),
    outlined('M-21 24Q-21 12 -7 10H7Q21 12 21 24Z', robe),
    outlined('M-10 11L0 23L10 11L5 8H-5Z', rank === 12 ? SKIN : trim),
    outlined('M-8 -6V2A8 8.5 0 0 0 8 2V-6Z', SKIN),
    ...(rank === 13 ? [outlined('M-8 2Q-4 5 0 3.5Q4 5 8 2Q8 12 0 17Q-8 12 -8 2Z', hair)] : []),
    ...(rank === 12 ? [path(beads(1.2, [-4.5, 13], [0, 15], [4.5, 13]), { fill: trim })] : []),
    path(beads(1, [-3.2, -0.8], [3.2, -0.8]), { fill: BLACK }),
    path('M-2.4 5.6Q0 7.4 2.4 5.6', { stroke: BLACK, width: 0.9 }),
    ...(hats[rank] ?? []),
  ];
}

function drawMiddle({ rank, suit }: Card, ink: Color, { theme }: Env): Shape[] {
  if (rank === 1) return [pip(suit, CENTRE, 2.2, ink)];
  if (!rank)
    return [group(portrait(0, theme.purple, theme.green), placement(point(CENTRE.x, CENTRE.y), 1.45))];
  const [pairs, middle] = LAYOUTS[rank - 2] ?? [];
  if (pairs && middle) {
    const at = (x: number, y: number): Point => point(CENTRE.x + x * 15, CENTRE.y + y * 37);
    const places = [...pairs.flatMap((y) => [at(-1, y), at(1, y)]), ...middle.map((y) => at(0, y))];
    return places.map((place) => pip(suit, place, 0.86, ink));
  }
  const robe = ink === BLACK ? theme.blue : theme.red;
  const trim = ink === BLACK ? theme.red : theme.blue;
  return [
    path(rectPath(20, 12, CARD_WIDTH_PX - 40, CARD_HEIGHT_PX - 24, 3), {
      fill: mix(FACE_COLOR, GOLD, 0.16),
      stroke: GOLD,
    }),
    ...bothWays([group(portrait(rank, robe, trim), placement(point(CENTRE.x, CENTRE.y - 24 * 1.06), 1.06))]),
    outlined(rectPath(CENTRE.x - 22.5, CENTRE.y - 1.5, 45, 3), GOLD),
  ];
}

/** Draws a card with nothing on it. It also stands for the cards that show beneath the top of a stack. */
export const blankCard = (x = 0, y = 0): Shape =>
  path(rectPath(x, y, CARD_WIDTH_PX, CARD_HEIGHT_PX, 7), { fill: FACE_COLOR, stroke: EDGE_COLOR });

const star = (centre: Point, radius: number, points: number): string =>
  polygonPath(
    repeat(2 * points, (i) => {
      const { x, y } = polar((i * 180) / points - 90, i % 2 ? radius * 0.45 : radius);
      return point(centre.x + x, centre.y + y);
    }),
  );

function back(color: Color): Shape[] {
  const panel = rectPath(5, 5, CARD_WIDTH_PX - 10, CARD_HEIGHT_PX - 10, 4);
  const lattice = repeat(21, (i) => {
    const x = CENTRE.x + (i - 10) * 11;
    return [-1, 1]
      .map((way) => linePath(point(x - way * CENTRE.y, 0), point(x + way * CENTRE.y, CARD_HEIGHT_PX)))
      .join('');
  });
  return [
    path(panel, { fill: color }),
    group([path(lattice.join(''), { stroke: faded(FACE_COLOR, 0.35) })], undefined, panel),
    path(circlePath(19, CENTRE), { fill: color, stroke: FACE_COLOR, width: 1.5 }),
    path(star(CENTRE, 14, 8), { fill: FACE_COLOR }),
  ];
}

export function drawCard(card: Card, backColor: Color, env: Env): Shape[] {
  if (card.isDown) return [blankCard(), ...back(backColor)];
  const ink = 'hd'.includes(card.suit) ? env.theme.red : BLACK;
  const corner = card.rank
    ? [
        label(cornerIndexOf(card, env.locale), point(11, 13), { size: 18, fill: ink, maxWidth: 16 }),
        pip(card.suit, point(11, 28), 0.52, ink),
      ]
    : [path(star(point(12, 14), 8, 5), { fill: env.theme.purple })];
  return [blankCard(), ...drawMiddle(card, ink, env), ...bothWays(corner)];
}
