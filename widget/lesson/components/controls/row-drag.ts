// Drags a row of a list up or down. The rows only shift on screen until the drag ends.
import { clamp } from '../../../../core/base/numbers.ts';

/** Follows the pointer that pressed a row, and calls `onDrop` with the row's new place. */
export function dragRow(press: PointerEvent, onDrop: (place: number) => void): void {
  const row = press.currentTarget as HTMLElement;
  const rows = [...(row.parentElement?.children ?? [])] as HTMLElement[];
  if (rows.some((other) => other.hasAttribute('data-dragged'))) return;
  const from = rows.indexOf(row);
  const boxes = rows.map((other) => other.getBoundingClientRect());
  const own = row.getBoundingClientRect();
  const [first = own, second = own] = boxes;
  const room = own.height + second.top - first.bottom;
  const ended = new AbortController();
  let place = from;

  function follow({ pointerId, pageY }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    const shift = clamp(pageY - press.pageY, first.top - own.top, (boxes.at(-1) ?? own).bottom - own.bottom);
    place = from;
    for (const [i, { top, height }] of boxes.entries()) {
      // A row gives way once the leading edge of the dragged one passes its middle.
      const middle = top + height / 2;
      const way =
        Number(i < from && own.top + shift < middle) - Number(i > from && own.bottom + shift > middle);
      place -= way;
      rows[i]?.style.setProperty('translate', `0 ${i === from ? shift : way * room}px`);
    }
  }

  function end({ pointerId, type }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    ended.abort();
    row.removeAttribute('data-dragged');
    row.parentElement?.removeAttribute('data-dragging');
    for (const other of rows) other.style.removeProperty('translate');
    if (type === 'pointerup' && place !== from) onDrop(place);
  }

  press.preventDefault();
  row.setPointerCapture(press.pointerId);
  row.setAttribute('data-dragged', '');
  row.parentElement?.setAttribute('data-dragging', '');
  row.addEventListener('pointermove', follow, ended);
  row.addEventListener('pointerup', end, ended);
  row.addEventListener('pointercancel', end, ended);
}
