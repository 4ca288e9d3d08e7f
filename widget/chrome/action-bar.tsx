import { Ellipsis, Pin } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { own } from '../../core/base/json.ts';
import { type Box, boundsOf, NO_BOX, union, widthOf } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { textWidth } from '../../core/text/measure.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import { useBeside } from '../ui/beside.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { bindHolding, heldButton, releaseButton } from '../ui/hold-still.ts';
import { lazy } from '../ui/lazy.tsx';
import { Popover } from '../ui/popover.tsx';
import { actionsThatFit } from './action-bar-layout.ts';
import { ActionControl } from './action-control.tsx';
import { actionMenu } from './action-menu.tsx';
import { nearbyWork } from './nearby-work.ts';
import { barState, raiseBar } from './own-controls.ts';
import { totalOf } from './selection-total.ts';

interface ActionBarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  notices: Notices;
  tasks: Tasks;
  locale: Locale;
}

const MAX_WIDTH_PX = 640;

/** The menu stays open after these actions, because they are often used several times in a row. */
const REPEATED = ['rotate', 'quarter-turn'];

const AUTHOR_PANELS = { solution: lazy(() => import('../editors/solution-panel.tsx')) };

/** Returns the box that the bar must not cover: the selection, and any board that the selected tile is on. */
function keptClearBounds(model: Model): Box {
  const { scene } = model;
  const [only, another] = model.selected;
  const boards =
    only && !another ? scene.shownIn(only.bounds).filter(({ def }) => def.container?.keptClear) : [];
  return boundsOf([
    ...model.selected,
    ...boards.filter(({ ctx }) => ctx.inputs.contents.some(({ id }) => id === only?.id)),
  ]);
}

export default function ActionBar({ deps }: { deps: ActionBarDeps }): JSX.Element | null {
  const { locale, model, camera, stage, controls, ui, notices } = deps;
  const { t } = locale;
  const { scene } = model;
  // Reading this signal renders the component again when the document changes.
  model.revision.value;
  const ids = model.selection.value;
  const nodes = model.selected;
  const [pinnedByUser, setPinned] = useState(false);
  const { pinActions } = model.options;
  const isPinned = pinActions === 'always' || (pinActions === 'custom' && pinnedByUser);
  // A pinned bar is out of the way already.
  const state = isPinned ? 'raised' : barState.value;
  let work: Box[] | undefined;
  const holder = useBeside<HTMLDivElement>(
    deps,
    () => (isPinned ? NO_BOX : controls.boxes.reduce(union, camera.boxToScreen(keptClearBounds(model)))),
    () => {
      work ??= nearbyWork(model, keptClearBounds(model), camera.zoom);
      return work.map((bounds) => camera.boxToScreen(bounds));
    },
  );

  const actions = barActionsOf(scene, nodes);
  const sum = totalOf(model, locale, nodes);
  const room = Math.min(MAX_WIDTH_PX, camera.size.value.width, widthOf(stage.clearArea())) - 24;
  const fitting = actionsThatFit(
    model,
    locale,
    actions,
    room - (sum ? Math.min(room / 2, textWidth(sum, { size: 16, bold: true }) + 24) : 0),
  );
  // While a button is held still, no action moves between the bar and its menu.
  const idsOnBar = useRef<string[]>([]);
  if (!heldButton.value) idsOnBar.current = fitting.map(({ id }) => id);
  const onBar = actions.filter(({ id }) => idsOnBar.current.includes(id));
  const inMenu = actions.filter((action) => !onBar.includes(action));
  const wanted = ui.openAction.value;

  useLayoutEffect(() => {
    if (!wanted) return;
    // The menu needs a moment to open.
    requestAnimationFrame(() => {
      const input = holder.current?.querySelector<HTMLInputElement>(
        `[data-action="${wanted}"] :is(input,select)`,
      );
      input?.focus({ preventScroll: true });
      input?.select?.();
      ui.openAction.value = undefined;
    });
  }, [wanted]);

  useLayoutEffect(() => {
    if (sum) notices.announce(sum);
  }, [sum]);

  const isShown = state !== 'hidden' && (actions.length > 0 || !!sum);
  useLayoutEffect(() => (holder.current ? bindHolding(holder.current) : undefined), [isShown]);
  useLayoutEffect(releaseButton, [ids]);

  // An action such as Graph removes its own button, and a keyboard user must not lose their place with it.
  const hadKeyboardFocus = !!holder.current?.querySelector(':focus-visible');
  useLayoutEffect(() => {
    if (!hadKeyboardFocus || document.activeElement !== document.body) return;
    holder.current?.querySelector<HTMLElement>('button')?.focus({ preventScroll: true });
  });

  if (!isShown) return null;
  if (state === 'folded')
    return (
      <div ref={holder} class="floating" hidden={ui.dragging.value}>
        <div class="bar folded-bar">
          <IconButton icon={Ellipsis} label={t('actions.label')} data-unfold onClick={raiseBar} />
        </div>
      </div>
    );
  const [only, another] = nodes;
  const Panel = scene.env.authoring && !another && own(AUTHOR_PANELS, only?.def.editing?.authorPanel ?? '');
  const menu = (close: () => void): JSX.Element => (
    <>
      {actionMenu({
        actions: inMenu,
        locale,
        control: (action) => (
          <ActionControl
            key={action.id}
            deps={deps}
            action={action}
            ids={ids}
            done={REPEATED.includes(action.id) ? undefined : close}
          />
        ),
      })}
      {pinActions === 'custom' && (
        <IconButton
          icon={Pin}
          label={t('actions.pin')}
          data-pin
          aria-pressed={pinnedByUser}
          onClick={() => setPinned(!pinnedByUser)}
        />
      )}
    </>
  );
  return (
    <div ref={holder} class="floating" hidden={ui.dragging.value}>
      <Bar class="action-bar" label={t('actions.label')}>
        {sum && <span class="total">{sum}</span>}
        {onBar.map((action) => (
          <ActionControl
            key={action.input ? `${action.id} ${ids[0]}` : action.id}
            deps={deps}
            action={action}
            ids={ids}
          />
        ))}
        {(inMenu.length > 0 || pinActions === 'custom') && (
          <Popover
            key="more"
            icon={Ellipsis}
            label={t('common.more')}
            data-more
            kind="menu"
            panel={menu}
            wanted={inMenu.some(({ id }) => id === wanted)}
          />
        )}
      </Bar>
      {Panel && only && <Panel key={only.id} tasks={deps.tasks} deps={deps} node={only} />}
    </div>
  );
}
