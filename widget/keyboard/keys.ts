import { canSelect } from '../../core/engine/permissions.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { rotationStepOf } from '../../core/tile-kit/common-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import { ARROWS } from '../input/arrows.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import { isField } from '../input/is-field.ts';
import { focusNext, reachableTiles } from '../input/tile-focus.ts';
import type { Camera } from '../state/camera.ts';
import { ZOOM_STEP } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { canPick, Nudger, pressEnter } from './canvas-keys.ts';
import { runOnSelection } from './selection-action.ts';

interface KeysDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  controls: ControlLayer;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

const REGIONS: Record<string, string> = {
  sidebar: '.sidebar',
  toolbar: '.toolbar',
  actionbar: '.action-bar',
};

function focusRegion(ui: UiState, stage: Stage, region: string): void {
  if (region === 'sidebar') ui.setView({ sidebar: true });
  // The sidebar needs a moment to open.
  queueMicrotask(() => {
    const stop = document.querySelector<HTMLElement>(
      `${REGIONS[region]} :is(button,input):not([tabindex="-1"],:disabled)`,
    );
    if (region === 'canvas') stage.mirror.focus();
    else stop?.focus();
  });
}

/** Backs out of one thing: the gesture, the cable, the focused bar, the selection or the tool. */
function pressEscape({ model, ui, stage, edits, toolbox }: KeysDeps): void {
  if (edits.hasOpenTransaction) edits.interrupt();
  else if (ui.cabling.peek()) ui.cabling.value = undefined;
  else if (document.activeElement?.closest('.controls,.action-bar')) stage.mirror.focus();
  else if (model.selection.peek().length) model.select([]);
  else if (toolbox.active.id !== 'move' && toolbox.canUse('move')) toolbox.choose('move');
}

/** Returns the key's letter. On a layout without Latin letters, the key's physical position decides. */
function letterOf({ key, code }: KeyboardEvent): string {
  return key.length === 1 && key > '\u024f' && code.startsWith('Key')
    ? code.slice(3).toLowerCase()
    : key.toLowerCase();
}

/** Handles a key that is pressed with Control or Command. Returns whether it is a shortcut. */
function commandKey(deps: KeysDeps, letter: string, shift: boolean): boolean {
  const { edits, host, toolbox, model } = deps;
  if (letter === 'z' || letter === 'y') edits.stepHistory(letter === 'y' || shift ? 'redo' : 'undo');
  else if (letter === 'g') runOnSelection(deps, shift ? 'ungroup' : 'group');
  else if (letter !== 'a') return false;
  else if (canPick(host, toolbox))
    model.select(
      reachableTiles(model.scene)
        .filter((node) => canSelect(model.scene, node))
        .map((node) => node.id),
    );
  return true;
}

function plainKey(deps: KeysDeps, letter: string, shift: boolean): boolean {
  const { host, ui, stage, toolbox, model, tasks, camera } = deps;
  const { shortcuts } = host.config.peek();
  const [kind, target = ''] = (shortcuts && Object.hasOwn(shortcuts, letter) && shortcuts[letter]) || [];
  if (kind === 'focus') focusRegion(ui, stage, target);
  else if (kind === 'tool') {
    if (toolbox.canUse(target)) toolbox.choose(target);
  } else if (['backspace', 'delete', 'clear'].includes(letter)) runOnSelection(deps, 'delete');
  else if (letter === 'r') runOnSelection(deps, 'rotate', rotationStepOf(model.selected) * (shift ? -1 : 1));
  else if (letter === 'c' && shortcuts) runOnSelection(deps, 'copy');
  else if (/^[?؟？]$/.test(letter))
    tasks.track(import('../chrome/keys-dialog.tsx').then(({ showKeys }) => showKeys(deps)));
  else if (['+', '=', '-'].includes(letter)) camera.zoomBy(letter === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
  else return false;
  return true;
}

export function bindKeys(deps: KeysDeps): void {
  const { model, camera, edits, toolbox } = deps;
  const nudger = new Nudger(deps);
  const { element } = deps.stage;

  function handle(event: KeyboardEvent): boolean {
    const { key, target, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const onCanvas = target === document.body || element.contains(target as Node);
    const arrow = ARROWS[key];
    if (onCanvas && !edits.hasOpenTransaction && toolbox.loadedTool?.key?.(event, toolbox.active.variant))
      return true;
    if (key === 'Escape') pressEscape(deps);
    else if (arrow && onCanvas) {
      if (model.selection.peek().length && !command && !event.altKey) nudger.press(arrow, shiftKey);
      else focusNext(deps, arrow);
    } else if (key === 'Enter' && onCanvas) pressEnter(deps, shiftKey);
    else if (key === ' ' && onCanvas) element.toggleAttribute('data-panning', !camera.isLocked);
    else if (event.altKey) return false;
    else return (command ? commandKey : plainKey)(deps, letterOf(event), shiftKey);
    return true;
  }

  document.addEventListener('keydown', (event) => {
    document.body.toggleAttribute('data-shift', event.key === 'Shift' && !isField(event.target));
    if (event.key in ARROWS) document.body.setAttribute('data-keyboard', '');
    const leavesField = event.key === 'Escape' && !!(event.target as Element).closest?.('.action-bar');
    if (event.defaultPrevented || event.isComposing || (isField(event.target) && !leavesField)) return;
    if (handle(event)) event.preventDefault();
  });

  function release(key: string | undefined): void {
    if (!key || ARROWS[key]) nudger.drop();
    if (!key || key === ' ') element.removeAttribute('data-panning');
    if (!key || key === 'Shift') document.body.removeAttribute('data-shift');
  }
  // Focus that follows a pointer needs no ring, even when a script has moved it.
  addEventListener('pointerdown', () => document.body.removeAttribute('data-keyboard'), true);
  document.addEventListener('keyup', ({ key }) => {
    if (key === 'Tab') document.body.setAttribute('data-keyboard', '');
  });
  document.addEventListener('keyup', ({ key }) => release(key));
  addEventListener('blur', () => release(undefined));
}
