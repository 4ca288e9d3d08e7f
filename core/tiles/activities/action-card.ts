import { choice, flag, number, string } from '../../document/fields.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import { circlePath, rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fontSizeOf, textWidth } from '../../text/measure.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { TEXT_LABEL_ACTIONS } from '../../tile-kit/text-label-actions.ts';
import { COMMANDS, runCommand } from './commands.ts';
import { MAX_SIDE_PX, onlyWhen, statusAtLeast, widthHandle } from './task.ts';

const HEIGHT_PX = 50;
const ICON_SIZE_PX = 28;
const TEXT_SIZE_PX = 18;
const MAX_LABEL_LENGTH = 100;

const FIELDS = {
  actionId: choice(COMMANDS, 'roll'),
  userLabel: string(''),
  useIcon: flag(true),
  width: number(150, 25, MAX_SIDE_PX),
  singleUse: flag(),
  used: flag(),
  duration: number(0.5, 0, 60),
  alternateZoom: flag(),
  textLabel: string(''),
  textLabelFontSize: number(0, -8, 400),
  textLabelRotate: flag(),
  status: statusAtLeast('locked'),
};
type CardTile = Tile<typeof FIELDS>;
type Card = Placed<CardTile>;

/** The path of each icon, centred on the origin. */
const ICONS: Record<CardTile['actionId'], string> = {
  roll: rectPath(-9, -9, 18, 18, 4) + [-4, 0, 4].map((at) => circlePath(0.6, point(at, at))).join(''),
  play: 'M-6 -9L9 0L-6 9Z',
  toggle: `M-11 0Q0 -14 11 0Q0 14 -11 0Z${circlePath(2.5)}`,
  navigate: 'M-9 0H9M2 -7L9 0L2 7',
  reset: 'M-8.5 2A8.7 8.7 0 1 0 -6 -6.2L-9 -3M-9 -9V-3H-3',
};

const labelOf = ({ userLabel, actionId }: CardTile, { locale }: Context): string =>
  userLabel.trim().slice(0, MAX_LABEL_LENGTH) || locale.t(`button.${actionId}`);
const isUsedUp = ({ singleUse, used }: CardTile): boolean => singleUse && used;
const socketOf = (): Point => point(0, HEIGHT_PX / 2);

/** Draws the button's icon and label. If there is no room for both, only the icon is drawn. */
function face(tile: CardTile, ctx: Context, fill: Color): Shape[] {
  const { width, useIcon, actionId } = tile;
  const words = useIcon && width < 3 * ICON_SIZE_PX ? '' : labelOf(tile, ctx);
  const lead = useIcon ? ICON_SIZE_PX : 0;
  const labelWidth = Math.min(
    textWidth(words, { size: TEXT_SIZE_PX, bold: true }),
    Math.max(0, width - lead - 16),
  );
  const left = (width - labelWidth - lead) / 2;
  const icon = group(
    [path(ICONS[actionId], { stroke: fill, width: 2 })],
    [1, 0, 0, 1, words ? left + 11 : width / 2, HEIGHT_PX / 2],
  );
  const text = label(words, point(left + lead, HEIGHT_PX / 2), {
    size: TEXT_SIZE_PX,
    fill,
    align: 'start',
    maxWidth: labelWidth,
  });
  return [...(useIcon ? [icon] : []), ...(words ? [text] : [])];
}

function draw(tile: CardTile, ctx: Context): Shape[] {
  const { theme } = ctx;
  const color = isUsedUp(tile) ? mix(theme.paper, theme.ink, 0.15) : (tile.color ?? theme.purple);
  const size = fontSizeOf(tile.textLabelFontSize);
  const below = point(tile.width / 2, HEIGHT_PX + 4 + size * 0.6);
  const caption = tile.textLabel
    ? [
        label(tile.textLabel.slice(0, MAX_LABEL_LENGTH), below, {
          size,
          fill: theme.ink,
          bold: false,
          maxWidth: tile.width + 2 * size,
        }),
      ]
    : [];
  return [
    solid(rectPath(0, 0, tile.width, HEIGHT_PX, 12), color, theme),
    ...face(tile, ctx, isUsedUp(tile) ? theme.muted : theme.on(color)),
    ...(tile.textLabelRotate ? caption : upright(tile, below, caption)),
  ];
}

function connect(edit: Edit, card: Placed, ids: readonly string[]): void {
  const cables = [...new Set(ids)]
    .filter((id) => id !== card.id && edit.current(id))
    .map((toTileId) => ({ toTileId }));
  edit.update(card.id, { cables: cables.length ? cables : undefined });
}

const targetsOf = ({ tile }: Placed): string[] => tile.cables.map((cable) => cable.toTileId);

function handles(tile: CardTile, ctx: Context): Handle[] {
  const { locale, authoring } = ctx;
  const link: Handle = {
    id: 'link',
    label: locale.t('button.link'),
    at: socketOf(),
    trace(edit, self, pointerPath) {
      const under = edit.scene
        .at(self.toCanvas(pointerPath.at(-1) ?? socketOf()), 4)
        .find(({ id, entry }) => id !== self.id && !entry.isStroke);
      if (under) connect(edit, self, [...targetsOf(self), edit.scene.rootOf(under).id]);
    },
  };
  const press: Handle = {
    id: 'press',
    label: labelOf(tile, ctx),
    at: point(tile.width / 2, HEIGHT_PX / 2),
    area: rectangle(0, 0, tile.width, HEIGHT_PX),
    press(edit, self) {
      const targets = edit.scene.tiles(targetsOf(self));
      // A reset without targets resets everything, so a button whose targets have all been deleted must not
      // run.
      if (targets.length || !tile.cables.length) runCommand({ ...tile, id: self.id }, targets, edit);
      if (tile.singleUse) edit.update(self.id, { used: true });
    },
  };
  if (authoring) return [widthHandle(tile.width, HEIGHT_PX / 2, locale), link];
  return isUsedUp(tile) ? [] : [press];
}

const navigates = ({ tile }: Card): boolean => tile.actionId === 'navigate';
const cardsAmong = (tiles: readonly Placed[]): Placed[] => tiles.filter(({ name }) => name === 'action-card');

const ACTIONS: Action<Card>[] = [
  fieldAction('actionId', {
    id: 'command',
    label: 'action.button-does',
    input: { type: 'choice', options: COMMANDS.map((value) => ({ value, label: `button.${value}` })) },
  }),
  fieldAction('userLabel', { id: 'edit', label: 'action.label', input: { type: 'field' } }),
  onlyWhen(({ tile }) => tile.cables.length, {
    id: 'unlink-tiles',
    label: 'action.unlink-tiles',
    menu: true,
    run(cards, edit) {
      for (const card of cards) connect(edit, card, []);
    },
  }),
  fieldAction('singleUse', {
    id: 'single-use',
    label: 'action.single-use',
    input: { type: 'toggle' },
    menu: true,
  }),
  fieldAction('useIcon', { id: 'use-icon', label: 'action.use-icon', input: { type: 'toggle' }, menu: true }),
  fieldAction('textLabel', { id: 'caption', label: 'action.caption', input: { type: 'field' }, menu: true }),
  ...TEXT_LABEL_ACTIONS,
  onlyWhen(
    navigates,
    fieldAction('duration', {
      id: 'duration',
      label: 'action.glide-time',
      input: { type: 'stepper', min: 0, max: 10, step: 0.5 },
      menu: true,
    }),
  ),
  onlyWhen(
    navigates,
    fieldAction('alternateZoom', {
      id: 'alternate-zoom',
      label: 'action.alternate-zoom',
      input: { type: 'toggle' },
      menu: true,
    }),
  ),
];

const linkAction: Action = {
  id: 'link-tiles',
  label: 'action.link-tiles',
  run(tiles, edit) {
    for (const card of cardsAmong(tiles))
      connect(edit, card, [...targetsOf(card), ...tiles.map(({ id }) => id)]);
  },
};

export const actionCard = defineTile({
  name: 'action-card',
  label: 'tile.action-card',
  activity: { answerFields: ['used'], isButton: true },
  fields: FIELDS,
  outline: ({ width }) => rectangle(0, 0, width, HEIGHT_PX),
  draw,
  describe: (tile, ctx) =>
    ctx.locale.t(isUsedUp(tile) ? 'tile.action-card.used' : 'tile.action-card.named', {
      label: labelOf(tile, ctx),
    }),
  handles,
  actions: ACTIONS,
  appearance: {
    margin: ({ textLabel, textLabelFontSize, width, rot }) =>
      textLabel ? 6 + 1.5 * fontSizeOf(textLabelFontSize) + (rot ? width / 2 : 0) : 3,
  },
  wiring: { linkOrigin: socketOf },
  editing: { offers: (_, nodes) => (nodes.length > 1 && cardsAmong(nodes).length === 1 ? [linkAction] : []) },
});
