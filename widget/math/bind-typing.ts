// Takes characters from the browser's text events and never from key codes, which name a key's place.
import type { Keybinding, MathfieldElement } from 'mathlive';
import type { Locale } from '../../core/locales/locale.ts';
import { mayType } from '../input/may-type.ts';
import { bindComposition } from './composition.ts';
import { screenKeyText } from './layouts.ts';
import { type Source, Typist } from './typist.ts';

/** Whether MathLive binds a character, or the place of one, to something that it inserts. */
function insertsByPlace({ key, command }: Keybinding): boolean {
  const isShortcut = /ctrl|cmd|alt\+(shift\+)?([a-z]|\[Key.\])$/.test(key);
  return !isShortcut && /^(insert|switchMode)$/.test(String([command].flat()[0]));
}

/**
 * Sends all that is typed in a field through one typist, and calls `report` after each input. Returns a function
 * that unbinds the on-screen keyboard.
 */
export function bindTyping(
  field: MathfieldElement,
  holder: HTMLElement,
  locale: Locale,
  report: () => void,
): () => void {
  const typist = new Typist(field, locale);
  let isDeadKey = false;
  let isNumpadDecimal = false;
  field.inlineShortcuts = {};
  field.keybindings = field.keybindings.filter((binding) => !insertsByPlace(binding));

  function type(text: string, source: Source = isDeadKey ? 'dead-key' : 'keyboard'): void {
    // The keypad has one key for the decimal mark, and the layout's mark need not be the pad's.
    typist.type(isNumpadDecimal && /^[.,]$/.test(text) ? locale.decimalMark : text, source);
    isDeadKey = false;
    isNumpadDecimal = false;
    report();
  }

  function onKeyDown(event: KeyboardEvent): void {
    isNumpadDecimal = event.code === 'NumpadDecimal';
    if (event.key === 'Dead') isDeadKey = true;
    // Control with Alt stands for AltGr, but not every system then reports the text.
    if (event.ctrlKey && event.altKey && !event.isComposing && /^[^\w\s]$/u.test(event.key)) {
      event.preventDefault();
      type(event.key);
    }
    if (mayType(event)) event.stopPropagation();
    else if (!/^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key))
      typist.interrupt(event.key === 'Backspace');
  }

  function onBeforeInput(event: InputEvent): void {
    // MathLive sends this event too, from the field itself, for each change that it makes.
    if (event.composedPath()[0] === field) return;
    if (event.inputType !== 'insertText' || event.isComposing || !event.data) return;
    event.preventDefault();
    event.stopPropagation();
    type(event.data);
  }

  function onScreenKey(event: Event): void {
    const command: unknown[] = [(event as CustomEvent).detail].flat();
    const text = screenKeyText(command);
    if (text) type(window.mathVirtualKeyboard.isShifted ? text.toUpperCase() : text, 'screen');
    else if (command[0] === 'insert') typist.beforeSign(String(command[1]));
    else typist.interrupt();
    queueMicrotask(() => {
      if (field.isConnected) report();
    });
  }

  holder.addEventListener('keydown', onKeyDown, true);
  holder.addEventListener('beforeinput', onBeforeInput, true);
  bindComposition(holder, (text, isDead) => type(text, isDead ? 'dead-key' : undefined));
  for (const name of ['pointerdown', 'cut', 'paste'])
    holder.addEventListener(name, () => typist.interrupt(), true);
  window.mathVirtualKeyboard.addEventListener('math-virtual-keyboard-command', onScreenKey);
  return () => window.mathVirtualKeyboard.removeEventListener('math-virtual-keyboard-command', onScreenKey);
}
