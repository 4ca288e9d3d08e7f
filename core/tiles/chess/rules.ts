// How pieces move. A position may hold any pieces, as in the eight queens puzzle, and there are no turns.

export const KINDS = ['k', 'q', 'r', 'b', 'n', 'p'] as const;
export type Kind = (typeof KINDS)[number];

export interface Chessman {
  piece: Kind;
  dark: boolean;
}

/** A square's index, in reading order from 0 for a8 to 63 for h1. */
export type Square = number;
export type Position = ReadonlyMap<Square, Chessman>;

type Step = readonly [right: number, down: number];

export const fileOf = (square: Square): number => square % 8;
export const rowOf = (square: Square): number => Math.floor(square / 8);
export const nameOf = (square: Square): string => `${'abcdefgh'[fileOf(square)]}${8 - rowOf(square)}`;

export const squareAt = (file: number, row: number): Square | undefined =>
  file >= 0 && file < 8 && row >= 0 && row < 8 ? row * 8 + file : undefined;

export function readSquare(text: string): Square | undefined {
  const [, file, rank] = /^([a-h])\s*([1-8])$/.exec(text.normalize('NFKC').trim().toLowerCase()) ?? [];
  return file ? squareAt('abcdefgh'.indexOf(file), 8 - Number(rank)) : undefined;
}

const quarterTurnsOf = ([x, y]: Step): Step[] => [
  [x, y],
  [-y, x],
  [-x, -y],
  [y, -x],
];
const STRAIGHT = quarterTurnsOf([1, 0]);
const DIAGONAL = quarterTurnsOf([1, 1]);
const STEPS = {
  k: [...STRAIGHT, ...DIAGONAL],
  q: [...STRAIGHT, ...DIAGONAL],
  r: STRAIGHT,
  b: DIAGONAL,
  n: [...quarterTurnsOf([1, 2]), ...quarterTurnsOf([2, 1])],
};

/** Returns the squares in one direction, up to and including the first that is occupied. */
function ray(position: Position, from: Square, [right, down]: Step, maxSteps: number): Square[] {
  const next = maxSteps ? squareAt(fileOf(from) + right, rowOf(from) + down) : undefined;
  if (next === undefined) return [];
  return position.has(next) ? [next] : [next, ...ray(position, next, [right, down], maxSteps - 1)];
}

/** Returns the squares that the piece on `from` attacks or defends. */
export function attacks(position: Position, from: Square): Square[] {
  const man = position.get(from);
  if (!man) return [];
  const steps = man.piece === 'p' ? DIAGONAL.filter(([, down]) => down > 0 === man.dark) : STEPS[man.piece];
  return steps.flatMap((step) => ray(position, from, step, 'qrb'.includes(man.piece) ? 7 : 1));
}

/** A side with no king, or with several, is never in check. */
function isInCheck(position: Position, dark: boolean): boolean {
  const [king, another] = [...position].filter(([, man]) => man.piece === 'k' && man.dark === dark);
  if (!king || another) return false;
  return [...position].some(([from, man]) => man.dark !== dark && attacks(position, from).includes(king[0]));
}

/**
 * Returns the legal moves of the piece on `from`. Castling and en passant are left out, because they depend
 * on earlier moves.
 */
export function moves(position: Position, from: Square): Square[] {
  const man = position.get(from);
  if (!man) return [];
  const { piece, dark } = man;
  const reached = attacks(position, from).filter((to) =>
    position.has(to) ? position.get(to)?.dark !== dark : piece !== 'p',
  );
  if (piece === 'p') {
    const ahead = ray(position, from, [0, dark ? 1 : -1], rowOf(from) === (dark ? 1 : 6) ? 2 : 1);
    reached.push(...ahead.filter((to) => !position.has(to)));
  }
  return reached.filter((to) => {
    const after = new Map(position).set(to, man);
    after.delete(from);
    return !isInCheck(after, dark);
  });
}

const BACK_ROW: readonly Kind[] = ['r', 'n', 'b', 'q', 'k', 'b', 'n', 'r'];

export const START: Position = new Map(
  BACK_ROW.flatMap((piece, file): [Square, Chessman][] => [
    [file, { piece, dark: true }],
    [8 + file, { piece: 'p', dark: true }],
    [48 + file, { piece: 'p', dark: false }],
    [56 + file, { piece, dark: false }],
  ]),
);

export const isStart = (position: Position): boolean =>
  position.size === START.size &&
  [...position].every(
    ([square, { piece, dark }]) => START.get(square)?.piece === piece && START.get(square)?.dark === dark,
  );
