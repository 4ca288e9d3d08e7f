import { canSelect } from '../../core/engine/permissions.ts';
import { rotationStepOf } from '../../core/tile-kit/common-actions.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import type { Pad } from '../pad.ts';
import { activeTool, canUseTool, chooseTool, loadedTool } from '../tools/index.ts';
import { ARROWS } from './arrows.ts';
import { canPick, focusNext, Nudger, pressEnter, reachableTiles } from './canvas-keys.ts';

const REGIONS: Record<string, string> = {
  sidebar: '.sidebar',
  toolbar: '.toolbar',
  actionbar: '.action-bar',
};
export const ZOOM_STEP = 1.25;

/** Keys typed there belong to the field, and are never shortcuts. */
export function isField(target: EventTarget | null): boolean {
  return (
    target instanceof Element && !!target.closest('input,textarea,select,[contenteditable],[data-field]')
  );
}

/** Runs an action on the selection by key, which the `actionbar` list does not forbid and the `no…` options do. */
export function runOnSelection(pad: Pad, id: string, value?: number): void {
  if (pad.readOnly) return;
  pad.interrupt();
  const action = actionsOf(pad.scene, pad.model.selected).find((offered) => offered.id === id);
  if (action) pad.perform((edit) => action.run(edit, value));
}

function focusRegion(pad: Pad, region: string): void {
  if (region === 'sidebar') pad.show({ sidebar: true });
  // The sidebar needs a moment to open.
  queueMicrotask(() => {
    const stop = document.querySelector<HTMLElement>(
      `${REGIONS[region]} :is(button,input):not([tabindex="-1"],:disabled)`,
    );
    if (region === 'canvas') pad.stage.mirror.focus();
    else stop?.focus();
  });
}

function letGo(pad: Pad): void {
  if (pad.release) pad.interrupt();
  else if (pad.cabling.peek()) pad.cabling.value = undefined;
  else if (document.activeElement?.closest('.controls,.action-bar')) pad.stage.mirror.focus();
  else if (pad.model.selection.peek().length) pad.model.select([]);
  else if (activeTool(pad).id !== 'move' && canUseTool(pad, 'move')) chooseTool(pad, 'move');
}

/** On a layout without Latin letters, the key's place stands in for its letter. */
function letterOf({ key, code }: KeyboardEvent): string {
  return key.length === 1 && key > '\u024f' && code.startsWith('Key')
    ? code.slice(3).toLowerCase()
    : key.toLowerCase();
}

/** Returns whether the key meant anything. */
function commandKey(pad: Pad, letter: string, shift: boolean): boolean {
  if (letter === 'z' || letter === 'y') pad.travel(letter === 'y' || shift ? 'redo' : 'undo');
  else if (letter === 'g') runOnSelection(pad, shift ? 'ungroup' : 'group');
  else if (letter !== 'a') return false;
  else if (canPick(pad))
    pad.model.select(
      reachableTiles(pad)
        .filter((node) => canSelect(pad.scene, node))
        .map((node) => node.id),
    );
  return true;
}

function plainKey(pad: Pad, letter: string, shift: boolean): boolean {
  const { shortcuts } = pad.config.peek();
  const [kind, target = ''] = (shortcuts && Object.hasOwn(shortcuts, letter) && shortcuts[letter]) || [];
  if (kind === 'focus') focusRegion(pad, target);
  else if (kind === 'tool') canUseTool(pad, target) && chooseTool(pad, target);
  else if (['backspace', 'delete', 'clear'].includes(letter)) runOnSelection(pad, 'delete');
  else if (letter === 'r')
    runOnSelection(pad, 'rotate', rotationStepOf(pad.model.selected) * (shift ? -1 : 1));
  else if (letter === 'c' && shortcuts) runOnSelection(pad, 'copy');
  else if (/^[?؟？]$/.test(letter))
    pad.track(import('../ui/keys-dialog.tsx').then(({ showKeys }) => showKeys(pad)));
  else if (['+', '=', '-'].includes(letter)) pad.camera.zoomBy(letter === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
  else return false;
  return true;
}

export function bindKeys(pad: Pad): void {
  const nudger = new Nudger(pad);
  const stage = pad.stage.element;

  function handle(event: KeyboardEvent): boolean {
    const { key, target, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const onCanvas = target === document.body || stage.contains(target as Node);
    const arrow = ARROWS[key];
    if (onCanvas && !pad.release && loadedTool(pad)?.key?.(pad, event, activeTool(pad).variant)) return true;
    if (key === 'Escape') letGo(pad);
    else if (arrow && onCanvas) {
      if (pad.model.selection.peek().length && !command && !event.altKey) nudger.press(arrow, shiftKey);
      else focusNext(pad, arrow);
    } else if (key === 'Enter' && onCanvas) pressEnter(pad, shiftKey);
    else if (key === ' ' && onCanvas) stage.toggleAttribute('data-panning', !pad.camera.isLocked);
    else if (event.altKey) return false;
    else return (command ? commandKey : plainKey)(pad, letterOf(event), shiftKey);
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
    if (!key || ARROWS[key]) nudger.lift();
    if (!key || key === ' ') stage.removeAttribute('data-panning');
    if (!key || key === 'Shift') document.body.removeAttribute('data-shift');
  }
  // Focus that follows a pointer needs no ring, though a script has moved it.
  addEventListener('pointerdown', () => document.body.removeAttribute('data-keyboard'), true);
  document.addEventListener(
    'keyup',
    ({ key }) => key === 'Tab' && document.body.setAttribute('data-keyboard', ''),
  );
  document.addEventListener('keyup', ({ key }) => release(key));
  addEventListener('blur', () => release(undefined));
}
