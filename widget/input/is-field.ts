/** Returns whether the target is a text field, in which keys are never shortcuts. */
export function isField(target: EventTarget | null): boolean {
  return (
    target instanceof Element && !!target.closest('input,textarea,select,[contenteditable],[data-field]')
  );
}
