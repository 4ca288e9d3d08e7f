import type { ActionValue } from '../engine/action.ts';
import type { Edit } from '../engine/edit.ts';
import type { MessageKey } from '../locales/locale.ts';
import { readTypedNumber, type WrittenNumber } from '../math/written-number.ts';

export function refuseTyped(edit: Edit, key: MessageKey, typed: ActionValue | undefined, limits = {}): never {
  return edit.refuse(edit.env.locale.t(key, { text: String(typed).trim().slice(0, 30), ...limits }));
}

export function typedNumber(edit: Edit, typed: ActionValue | undefined): WrittenNumber {
  const written = readTypedNumber(String(typed), edit.env.locale.decimalMark);
  return written ?? refuseTyped(edit, 'number.unreadable', typed);
}

export function typedInteger(edit: Edit, typed: ActionValue | undefined, min: number, max: number): number {
  const value = readTypedNumber(String(typed), edit.env.locale.decimalMark)?.value;
  const fits = value?.d === 1n && value.gte(min) && value.lte(max);
  return fits ? value.valueOf() : refuseTyped(edit, 'number.notWhole', typed, { min, max });
}
