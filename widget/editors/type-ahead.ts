// Keeps what is typed while an editor's code loads, and types it into the editor once that is open.
import { isField } from '../input/is-field.ts';
import { mayType } from '../input/may-type.ts';

/** The editing commands for keys that a plain field leaves to the browser, which ignores a replayed event. */
const COMMANDS: Record<string, string> = {
  Backspace: 'delete',
  Delete: 'forwardDelete',
  Enter: 'insertParagraph',
};
const MOVES: Record<string, [direction: string, step: string]> = {
  ArrowLeft: ['left', 'character'],
  ArrowRight: ['right', 'character'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};

function replay(input: string | KeyboardEvent, target: Element): void {
  const init = { bubbles: true, cancelable: true, composed: true };
  if (typeof input === 'string') {
    if (
      target.dispatchEvent(new InputEvent('beforeinput', { ...init, inputType: 'insertText', data: input }))
    )
      document.execCommand('insertText', false, input);
    return;
  }
  if (!target.dispatchEvent(new KeyboardEvent('keydown', input))) return;
  const command = COMMANDS[input.key];
  const move = MOVES[input.key];
  if (command) document.execCommand(command);
  else if (move) getSelection()?.modify(input.shiftKey ? 'extend' : 'move', ...move);
}

/** Takes the focus in an unseen field, so that input methods work and no key reaches the canvas. */
export class TypeAhead {
  private readonly field = document.createElement('textarea');
  private readonly inputs: (string | KeyboardEvent)[] = [];

  constructor(label: string, mayPaste: boolean) {
    const { field, inputs } = this;
    field.className = 'unseen';
    field.style.top = '0';
    field.inputMode = 'none';
    field.setAttribute('aria-label', label);
    field.addEventListener('keydown', (event) => {
      if (mayType(event)) return;
      inputs.push(event);
      if (event.key === 'Tab') event.preventDefault();
    });
    field.addEventListener('beforeinput', ({ inputType, data }) => {
      if (data && (inputType === 'insertText' || (inputType === 'insertFromPaste' && mayPaste)))
        inputs.push(data);
    });
    field.addEventListener('compositionend', ({ data }) => inputs.push(data));
    document.body.append(field);
    field.focus({ preventScroll: true });
  }

  get hasFocus(): boolean {
    return document.activeElement === this.field;
  }

  /** Types it all into the focused field. What follows the key that closes the editor is dropped. */
  async flush(isOpen: () => boolean): Promise<void> {
    for (const input of this.inputs) {
      // Preact renders in a microtask, and may move the focus as it does. No real key can come in between.
      await Promise.resolve();
      const focused = document.activeElement;
      if (!focused || !isOpen() || !isField(focused) || this.hasFocus) break;
      replay(input, focused.shadowRoot?.activeElement ?? focused);
    }
    await Promise.resolve();
    this.field.remove();
  }
}
