import { signal } from '@preact/signals';
import type { Color } from '../../core/drawing/color.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { MAX_NAME_CHARS, type User } from '../../core/protocol/room/messages.ts';

export interface Person {
  id: string;
  name: string;
  color: Color;
  isSelf: boolean;
}

/** White text is readable on each of these, and none is the blue of the user's own selection. */
const COLORS: Color[] = [
  '#c2255c',
  '#0b7f5f',
  '#c2410c',
  '#7048e8',
  '#0c7d91',
  '#946800',
  '#ae3ec9',
  '#4d7c0f',
  '#7a4a2b',
  '#5f6b85',
];

const hashOf = (text: string): number =>
  [...text].reduce((hash, letter) => (hash * 31 + (letter.codePointAt(0) ?? 0)) % 65_521, 0);

/** A name keeps its colour from visit to visit, unless someone else has it and another is free. */
function colorFor(key: string, taken: Color[]): Color {
  const first = hashOf(key) % COLORS.length;
  const inTurn = [...COLORS.slice(first), ...COLORS.slice(0, first)];
  return inTurn.find((color) => !taken.includes(color)) ?? (inTurn[0] as Color);
}

/** Knows who is in the room, in the room's order. */
export class People {
  readonly all = signal<Person[]>([]);
  /** The id of this pad's own socket. */
  selfId = '';
  private readonly locale: Locale;

  constructor(locale: Locale) {
    this.locale = locale;
  }

  get others(): Person[] {
    return this.all.value.filter(({ isSelf }) => !isSelf);
  }

  update(users: User[]): void {
    const known = new Map(this.all.peek().map((person) => [person.id, person]));
    const taken = users.flatMap(({ id }) => known.get(id)?.color ?? []);
    this.all.value = users.map(({ id, name: given }) => {
      const name = given.slice(0, MAX_NAME_CHARS).trim();
      const color = known.get(id)?.color ?? colorFor(name || id, taken);
      taken.push(color);
      return { id, name: name || this.locale.t('room.guest'), color, isSelf: id === this.selfId };
    });
  }
}
