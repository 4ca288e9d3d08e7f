import { choice, flag } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { canMove } from '../../engine/permissions.ts';
import type { Scene } from '../../engine/scene.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';
import { ARTWORK } from './artwork.ts';
import { KINDS, readSquare } from './rules.ts';
import { BOARD, moveTo, PIECE, type PlacedPiece, SQUARE_PX } from './squares.ts';

const IVORY = '#fffdf7';
const EBONY = '#45414f';
const OUTLINE_COLOR = '#16141c';

const boardUnder = (scene: Scene, piece: Placed): Placed | undefined =>
  scene.at(piece.tile, 0).find(({ name }) => name === BOARD);

/**
 * Lets a keyboard user make a long move, because stepping square by square would capture whatever lies
 * between.
 */
const moveAction: Action<PlacedPiece> = {
  id: 'move-to',
  label: 'action.move-to',
  input: { type: 'field' },
  applies: ([piece, another], scene) =>
    !!piece && !another && canMove(scene, piece) && !!boardUnder(scene, piece),
  get: () => '',
  run([piece], edit, text) {
    const board = piece && boardUnder(edit.scene, piece);
    const square = readSquare(String(text)) ?? refuseTyped(edit, 'chess.notSquare', text);
    if (board) moveTo(edit, board, piece, square);
  },
};

export const chessPiece = defineTile({
  name: PIECE,
  label: 'tile.chess-piece',
  fields: { piece: choice(KINDS, 'p'), dark: flag() },
  outline: () => rectangle(-22, -22, 44, 44),
  draw({ piece, dark, color }, { theme }) {
    const fill = color ?? (dark ? EBONY : IVORY);
    const { parts, details = '' } = ARTWORK[piece];
    // A black piece gets a halo in the dark theme, or it would be invisible off the board.
    const halo = theme.dark && dark ? parts.map((d) => path(d, { stroke: '#d8d5e0', width: 4 })) : [];
    return [
      ...halo,
      ...parts.map((d) => path(d, { fill, stroke: OUTLINE_COLOR, width: EDGE_WIDTH_PX })),
      path(details, { stroke: theme.on(fill), width: 1.3 }),
    ];
  },
  describe: ({ piece, dark }, { locale }) => locale.t(`chess.${dark ? 'black' : 'white'}.${piece}`),
  actions: [
    moveAction,
    fieldAction('piece', {
      id: 'piece',
      label: 'action.piece',
      menu: true,
      input: { type: 'choice', options: KINDS.map((value) => ({ value, label: `chess.${value}` })) },
    }),
    fieldAction('dark', { id: 'dark', label: 'action.dark-piece', menu: true, input: { type: 'toggle' } }),
  ],
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false, arrowStep: SQUARE_PX },
  live: { followsSelection: true },
  palette: [false, true].flatMap((dark) =>
    KINDS.map((piece) => ({ section: 'chess' as const, data: { piece, dark } })),
  ),
});
