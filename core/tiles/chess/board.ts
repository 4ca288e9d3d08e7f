import { repeat } from '../../base/arrays.ts';
import { choice } from '../../document/fields.ts';
import { faded, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { canDelete, canMove } from '../../engine/permissions.ts';
import { circlePath, rectPath, xy } from '../../geometry/path.ts';
import { add, type Point, point } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { positionOn } from '../../tile-kit/regroup.ts';
import {
  attacks,
  type Chessman,
  fileOf,
  isStart,
  moves,
  nameOf,
  type Position,
  rowOf,
  type Square,
  START,
} from './rules.ts';
import {
  BOARD,
  BOARD_PX,
  centreOf,
  moveTo,
  PIECE,
  type PlacedPiece,
  piecesOn,
  placePieces,
  SQUARE_PX,
  setAside,
  squareUnder,
} from './squares.ts';

const HIGHLIGHTS = ['moves', 'danger', 'off'] as const;
const FIELDS = { highlight: choice(HIGHLIGHTS, 'moves') };
type BoardTile = Tile<typeof FIELDS>;

interface State {
  position: Position;
  /** The highlighted squares, in reading order. */
  marked: Square[];
  /** The selected piece, if exactly one is selected. */
  mover: PlacedPiece | undefined;
}
type Board = Placed<BoardTile, State>;

const OUTLINE = rectangle(0, 0, BOARD_PX, BOARD_PX);
const cornerOf = (square: Square): Point => point(fileOf(square) * SQUARE_PX, rowOf(square) * SQUARE_PX);
const areaOf = (square: Square): Polygon =>
  rectangle(cornerOf(square).x, cornerOf(square).y, SQUARE_PX, SQUARE_PX);
const squaresPath = (squares: readonly Square[]): string =>
  squares.map((square) => rectPath(cornerOf(square).x, cornerOf(square).y, SQUARE_PX, SQUARE_PX)).join('');
const crossPath = (square: Square): string => `M${xy(centreOf(square))}m-6-6l12 12m0-12l-12 12`;
const isDark = (square: Square): boolean => (fileOf(square) + rowOf(square)) % 2 === 1;

/**
 * Returns the squares to highlight. With no piece selected, those of all pieces are shown. The exception is
 * moves when both sides have a king, because a whole game's moves would be clutter.
 */
function markedSquares({ highlight }: BoardTile, position: Position, selected: Square | undefined): Square[] {
  if (highlight === 'off') return [];
  const all = [...position.keys()];
  if (highlight === 'moves') {
    if (selected !== undefined) return moves(position, selected);
    const kings = new Set(
      [...position.values()].filter(({ piece }) => piece === 'k').map(({ dark }) => dark),
    );
    return kings.size > 1 ? [] : all.flatMap((from) => moves(position, from));
  }
  const side = selected === undefined ? undefined : position.get(selected)?.dark;
  const opponents = all.filter((from) => position.get(from)?.dark !== side);
  if (!opponents.length) return all.flatMap((from) => attacks(position, from));
  // The selected piece is taken off first, because it cannot shield a square that it would move to.
  const without = new Map([...position].filter(([square]) => square !== selected));
  return opponents.flatMap((from) => attacks(without, from));
}

function derive(tile: BoardTile, ctx: Context): State {
  const position = new Map<Square, Chessman>();
  const mover = piecesOn(ctx).find((piece) => piece.ctx.live?.selectedAt);
  for (const piece of piecesOn(ctx)) {
    const square = squareUnder(tile, piece.tile);
    if (square !== undefined && piece !== mover) position.set(square, piece.tile);
  }
  // A piece that is being dragged still counts as standing on the square that it came from.
  const from = mover?.ctx.live?.selectedAt;
  const selected = from && (squareUnder(tile, from) ?? squareUnder(tile, mover.tile));
  if (mover && selected !== undefined) position.set(selected, mover.tile);
  const marked = [...new Set(markedSquares(tile, position, selected))].sort((a, b) => a - b);
  return { position, marked, mover };
}

function draw({ color, highlight }: BoardTile, { state, theme, options }: Context<State>): Shape[] {
  const dark = color ?? '#b58a62';
  const light = mix(dark, '#fffaf0', theme.dark ? 0.62 : 0.76);
  const coordinate = (square: Square, index: 0 | 1, offset: Point): Shape =>
    label(nameOf(square).charAt(index), add(cornerOf(square), offset), {
      size: 11,
      fill: theme.on(isDark(square) ? dark : light),
    });
  const dots = state.marked.filter((square) => !state.position.has(square));
  const rings = state.marked
    .filter((square) => state.position.has(square))
    .map((square) => circlePath(22.5, centreOf(square)))
    .join('');
  const green = mix(theme.green, '#000000', 0.3);
  const red = mix(theme.orange, '#000000', 0.3);
  return [
    path(rectPath(0, 0, BOARD_PX, BOARD_PX), { fill: light }),
    path(squaresPath(repeat(64, (square) => square).filter(isDark)), { fill: dark }),
    ...(highlight === 'danger'
      ? [
          path(squaresPath(state.marked), { fill: faded(theme.orange, 0.3) }),
          path(dots.map(crossPath).join(''), { stroke: red, width: 3 }),
          path(rings, { stroke: red, width: 3 }),
        ]
      : [
          path(dots.map((square) => circlePath(8, centreOf(square))).join(''), { fill: green }),
          path(rings, {
            fill: faded(theme.green, 0.35),
            stroke: green,
            width: 3,
          }),
        ]),
    path(rectPath(0, 0, BOARD_PX, BOARD_PX), { stroke: theme.edge(dark), width: 3 }),
    ...repeat(options.noLabels ? 0 : 8, (i) => [
      coordinate(56 + i, 0, point(SQUARE_PX - 6, SQUARE_PX - 8)),
      coordinate(8 * i, 1, point(6, 8)),
    ]).flat(),
  ];
}

/** Sets up the starting position, using the pieces on and beside the board before adding new ones. */
function setUp(board: Board, edit: Edit): void {
  const { scene } = edit;
  const beside = scene
    .shownIn({ ...board.bounds, maxX: board.bounds.maxX + 4 * SQUARE_PX })
    .filter((node) => {
      const isOnBoard = scene.at(node.centre, 0).some(({ name }) => name === BOARD);
      return node.name === PIECE && !isOnBoard && !edit.touches(node.id);
    }) as Placed[] as PlacedPiece[];
  const standing = piecesOn(board.ctx);
  const spare = new Set([...standing, ...beside].filter((piece) => canMove(scene, piece)));
  const held = standing.filter((piece) => !spare.has(piece)).map(({ tile }) => squareUnder(board.tile, tile));
  for (const [square, { piece, dark }] of START) {
    if (held.includes(square)) continue;
    const at = positionOn(board, centreOf(square));
    const alike = [...spare].filter(({ tile }) => tile.piece === piece && tile.dark === dark);
    const found = alike.find(({ tile }) => squareUnder(board.tile, tile) === square) ?? alike[0];
    if (found) {
      spare.delete(found);
      edit.update(found.id, { ...at });
    } else edit.add({ name: PIECE, piece, dark, ...at });
  }
  const used: Point[] = [];
  for (const piece of standing) if (spare.has(piece)) setAside(edit, board, piece, used);
}

const ACTIONS: Action<Board>[] = [
  {
    id: 'set-up',
    label: 'action.set-up',
    run(boards, edit) {
      for (const board of boards) setUp(board, edit);
    },
  },
  {
    id: 'empty',
    label: 'action.empty-board',
    applies: (boards, scene) => boards.some(({ ctx }) => piecesOn(ctx).some((one) => canDelete(scene, one))),
    run(boards, edit) {
      for (const piece of boards.flatMap(({ ctx }) => piecesOn(ctx)))
        if (canDelete(edit.scene, piece)) edit.remove(piece.id);
    },
  },
  fieldAction('highlight', {
    id: 'highlight',
    label: 'action.highlight',
    input: { type: 'choice', options: HIGHLIGHTS.map((value) => ({ value, label: `highlight.${value}` })) },
  }),
];

export const chessBoard = defineTile({
  name: BOARD,
  label: 'tile.chess-board',
  fields: FIELDS,
  container: {
    region: () => OUTLINE,
    accepts: ({ name }) => name === PIECE,
    carries: true,
    placesContents: true,
    keptClear: true,
  },
  derive,
  outline: () => OUTLINE,
  draw,
  describe({ highlight }, { state: { position, marked }, locale }) {
    const pieces = [...position]
      .sort(([a], [b]) => a - b)
      .map(([square, { piece, dark }]) =>
        locale.t('tile.chess-board.piece', {
          piece: locale.t(`chess.${dark ? 'black' : 'white'}.${piece}`),
          square: nameOf(square),
        }),
      );
    if (!pieces.length) return locale.t('tile.chess-board.empty');
    const board = locale.t(isStart(position) ? 'tile.chess-board.start' : 'tile.chess-board.holds', {
      pieces: locale.list(pieces),
    });
    if (highlight === 'off' || !marked.length) return board;
    return locale.t(`tile.chess-board.${highlight}`, { board, squares: marked.map(nameOf).join(', ') });
  },
  handles: ({ highlight }, { state: { marked, mover, position }, locale }) =>
    highlight === 'moves' && mover
      ? marked
          .filter((square) => !position.has(square))
          .map((square) => ({
            id: nameOf(square),
            label: locale.t('handle.move-to', { square: nameOf(square) }),
            at: centreOf(square),
            area: areaOf(square),
            keepsSelection: true,
            press(edit, board) {
              if (canMove(edit.scene, mover)) moveTo(edit, board, mover, square);
            },
          }))
      : [],
  actions: ACTIONS,
  appearance: { layer: 'back' },
  snapping: { points: () => [...OUTLINE, ...repeat(64, centreOf)] },
  movement: { rotates: false },
  drops: {
    onReceive(board, dropped, edit) {
      const pieces = dropped.filter(({ name }) => name === PIECE) as PlacedPiece[];
      placePieces(
        edit,
        board,
        pieces.map((piece) => [piece, piece.tile]),
      );
    },
  },
  palette: [
    {
      section: 'chess',
      data: {},
      companions: [...START].map(([square, man]) => ({ name: PIECE, ...man, ...centreOf(square) })),
    },
    { section: 'chess', data: {} },
  ],
});
