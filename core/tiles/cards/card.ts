import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { excerpt, string } from '../../document/fields.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { canSelect } from '../../engine/permissions.ts';
import { compose, rotation, scaling, translation } from '../../geometry/matrix.ts';
import { rectPath } from '../../geometry/path.ts';
import { add, distance, ORIGIN, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import {
  isConsumable,
  type MergeRule,
  mergeAction,
  mergeInto,
  poseOn,
  splitAction,
} from '../../tile-kit/regroup.ts';
import { blankCard, CARD_HEIGHT_PX, CARD_WIDTH_PX, CENTRE, drawCard } from './card-art.ts';
import {
  type Card,
  MAX_CARDS,
  nameOf,
  readCard,
  type Stack,
  SUITS,
  type Suit,
  shuffled,
  wholeSuit,
  writeStack,
} from './deck.ts';

/** The distance from one card to the next when they are dealt. */
const DEAL_SPACING_PX = CARD_WIDTH_PX + 10;
/** How near the centre of a stack a card must be dropped to join it. */
const STACKING_DISTANCE_PX = 22;
const CARDS_PER_ROW = 13;

const FIELDS = { cards: string('as') };
type CardTile = Tile<typeof FIELDS>;
type Pile = Placed<CardTile, Stack>;

const topOf = (stack: Stack): Card => stack.at(-1) as Card;
const backColorOf = ({ color }: CardTile, { theme }: Context<Stack>): string => color ?? theme.blue;
const isStack = ({ state }: Pile): boolean => state.length > 1;

function draw(tile: CardTile, ctx: Context<Stack>): Shape[] {
  const { state, theme, locale } = ctx;
  const top = drawCard(topOf(state), backColorOf(tile, ctx), ctx);
  if (state.length === 1) return top;
  const depth = Math.min(3, state.length - 1);
  return [
    ...repeat(depth, (i) => blankCard(2 * (depth - i), 2 * (depth - i))),
    ...top,
    path(rectPath(CARD_WIDTH_PX - 22, -7, 30, 20, 10), { fill: theme.ink, stroke: theme.paper, width: 1.5 }),
    label(locale.number(state.length), point(CARD_WIDTH_PX - 7, 3), {
      size: 14,
      fill: theme.paper,
      maxWidth: 24,
    }),
  ];
}

/** Merges piles into one stack, with the first pile at the bottom. */
const stacking: MergeRule<Pile> = {
  merged(piles, edit): Fields {
    // Several cards may be put on one stack in the same edit.
    const cards = piles
      .map(({ id, data, state }) => (edit.current(id) === data ? writeStack(state) : edit.current(id)?.cards))
      .join(':');
    if (cards.split(':').length > MAX_CARDS)
      edit.refuse(edit.env.locale.t('card.tooMany', { limit: MAX_CARDS }));
    return { cards };
  },
};

function animate(
  edit: Edit,
  id: string,
  duration: number,
  look: (pile: Pile, left: number) => Shape[],
): void {
  edit.effects.push({ type: 'motion', id, duration, look: (after, left) => look(after as Pile, left) });
  edit.effects.push({ type: 'cue', cue: 'swish' });
}

function flip(pile: Pile, edit: Edit): void {
  edit.update(pile.id, {
    cards: writeStack(pile.state.toReversed().map((one) => ({ ...one, isDown: !one.isDown }))),
  });
  animate(edit, pile.id, 450, (after, left) => {
    const { tile, ctx } = left > 0.5 ? pile : after;
    const width = Math.max(0.02, Math.abs(Math.cos(left * Math.PI)));
    return [
      group(draw(tile, ctx), compose(translation(point(CENTRE.x * (1 - width), 0)), scaling(width, 1))),
    ];
  });
}

function shuffle(pile: Pile, edit: Edit): void {
  edit.update(pile.id, { cards: writeStack(shuffled(pile.state, edit.random)) });
  animate(edit, pile.id, 800, ({ tile, ctx, state }, left) => {
    const swing = Math.sin(2 * Math.PI * Math.sqrt(left));
    const card = drawCard({ ...topOf(state), isDown: true }, backColorOf(tile, ctx), ctx);
    const fanned = (by: number): Shape =>
      group(card, rotation(by * swing, point(CENTRE.x, CARD_HEIGHT_PX * 1.3)));
    return [...[-18, 18, -9, 9].map(fanned), ...draw(tile, ctx)];
  });
}

/** Puts the top card face up in the first free place to the right. */
function drawFrom(pile: Pile, edit: Edit): string {
  const places = repeat(4 * CARDS_PER_ROW, (i) =>
    point(
      (1 + (i % CARDS_PER_ROW)) * DEAL_SPACING_PX + 10,
      Math.floor(i / CARDS_PER_ROW) * (CARD_HEIGHT_PX + 10),
    ),
  );
  const free = places.find(
    (at) => !edit.scene.at(pile.toCanvas(add(at, CENTRE)), 0).some(({ name }) => name === pile.name),
  );
  edit.update(pile.id, { cards: writeStack(pile.state.slice(0, -1)) });
  return edit.add(
    {
      name: pile.name,
      color: pile.data.color,
      cards: writeStack([{ ...topOf(pile.state), isDown: false }]),
      ...poseOn(pile, pile.toCanvas(free ?? point(DEAL_SPACING_PX + 10, 0))),
    },
    { from: pile.toCanvas(ORIGIN) },
  );
}

const ACTIONS: Action<Pile>[] = [
  {
    id: 'draw',
    label: 'action.draw-card',
    applies: (piles) => piles.some(isStack),
    run(piles, edit) {
      const ids = piles.filter(isStack).map((pile) => drawFrom(pile, edit));
      edit.effects.push({ type: 'announce', ids });
    },
  },
  {
    id: 'shuffle',
    label: 'action.shuffle',
    applies: (piles) => piles.some(isStack),
    run(piles, edit) {
      for (const pile of piles.filter(isStack)) shuffle(pile, edit);
      edit.effects.push({ type: 'announce', text: edit.env.locale.t('card.shuffled') });
    },
  },
  {
    id: 'flip',
    label: 'action.turn-over',
    run(piles, edit) {
      for (const pile of piles) flip(pile, edit);
      edit.effects.push({ type: 'announce', ids: piles.slice(0, 10).map(({ id }) => id) });
    },
  },
  splitAction<Pile>({
    count: ({ state }) => state.length,
    piece: ({ state }, index) => ({
      fields: { cards: writeStack(state.slice(index, index + 1)) },
      at: point(
        (index % CARDS_PER_ROW) * DEAL_SPACING_PX,
        Math.floor(index / CARDS_PER_ROW) * (CARD_HEIGHT_PX + 10),
      ),
    }),
  }),
  mergeAction(stacking),
];

const suits = Object.keys(SUITS) as Suit[];
const NEW_DECK = suits.flatMap((suit) => wholeSuit(suit, true));

export const card = defineTile({
  name: 'card',
  label: 'tile.card',
  fields: FIELDS,
  derive({ cards }, _, warn): Stack {
    const codes = (cards.trim() || FIELDS.cards.fallback).split(/[\s:,]+/, MAX_CARDS + 1).filter(Boolean);
    if (codes.length > MAX_CARDS)
      throw new TileError('cards', 'There are more than the limit of 1,000 cards.');
    const stack = codes.flatMap((code) => readCard(code) ?? []);
    const unknown = codes.find((code) => !readCard(code));
    if (!stack.length)
      throw new TileError('cards', `${excerpt(cards)} names no card. Write them as in "as:thf".`);
    if (unknown) warn('cards', `${excerpt(unknown)} is not a card, and is left out.`);
    return stack;
  },
  outline: () => rectangle(0, 0, CARD_WIDTH_PX, CARD_HEIGHT_PX),
  draw,
  describe(_, { state, locale }) {
    const count = state.length;
    const top = topOf(state);
    if (top.isDown) return locale.t(count > 1 ? 'tile.card.stackDown' : 'tile.card.down', { count });
    return count > 1 ? locale.t('tile.card.stack', { count, top: nameOf(top, locale) }) : nameOf(top, locale);
  },
  // A face-down card has no value, because a total would give it away.
  value: (_, { state: [only, other] }) =>
    only?.rank && !only.isDown && !other ? exactValue(only.rank) : undefined,
  actions: ACTIONS,
  appearance: { margin: () => 10 },
  editing: { defaultAction: 'draw' },
  drops: {
    onDrop(self, touching, edit) {
      // A fixed stack accepts cards too, because a pile to play on is usually fixed.
      const takes = (other: Placed): boolean =>
        other.name === self.name &&
        distance(other.centre, self.centre) < STACKING_DISTANCE_PX &&
        canSelect(edit.scene, other);
      const target = touching.find(takes) as Pile | undefined;
      if (target && edit.current(target.id) && isConsumable(edit.scene, self))
        mergeInto(edit, [target, self], stacking);
    },
  },
  // Any other order was chosen by someone, and is kept.
  onPlace: ({ cards }, random) =>
    cards === writeStack(NEW_DECK) ? { cards: writeStack(shuffled(NEW_DECK, random)) } : {},
  palette: [
    NEW_DECK,
    ...suits.map((suit) => wholeSuit(suit, false).reverse()),
    ...['jc', 'qh', 'ks', '7d', 'jk'].map((code) => [readCard(code) as Card]),
  ].map((stack) => ({ section: 'playing-cards', data: { cards: writeStack(stack) } })),
});
