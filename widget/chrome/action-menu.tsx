import { signal } from '@preact/signals';
import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Locale } from '../../core/locales/locale.ts';
import type { OfferedAction } from '../../core/tile-kit/offered-actions.ts';

/** The sections in order, each with the ids of its actions. Any other action is the tile's own, and comes first. */
const SECTIONS = {
  look: /^(color|hide-labels|alt-text|back-color|label-size|label-turns)$/,
  arrange: /^(copy|delete|group|flip|rotate|quarter-turn|bring-to-front|send-to-back|position-[xy])$/,
  align: /^(align|distribute)-/,
  sound: /^(play$|sound-(?!graph))/,
  learners: /^(status|hide-handles|cannot-)/,
};
type Section = keyof typeof SECTIONS;

/** A shorter menu is easier to scan without headings. */
const MAX_FLAT_ENTRIES = 7;

/** The sections that are folded. The user's choice holds for every tile. */
const folded = signal<readonly Section[]>(['align', 'sound']);

function toggle(section: Section): void {
  const others = folded.value.filter((other) => other !== section);
  folded.value = others.length < folded.value.length ? others : [...others, section];
}

interface MenuParts {
  actions: readonly OfferedAction[];
  locale: Locale;
  control(action: OfferedAction): JSX.Element;
}

/**
 * Shows the actions that are not on the bar. A long menu has sections that fold. This is no component, so that
 * folding renders the caller's panel again, which then fits its new height.
 */
export function actionMenu({ actions, locale, control }: MenuParts): JSX.Element {
  if (actions.length <= MAX_FLAT_ENTRIES) return <>{actions.map(control)}</>;
  const names = Object.keys(SECTIONS) as Section[];
  const sectionOf = ({ id }: OfferedAction): Section | undefined =>
    names.find((name) => SECTIONS[name].test(id));
  function section(name: Section): JSX.Element[] {
    const members = actions.filter((action) => sectionOf(action) === name);
    if (!members.length) return [];
    const isOpen = !folded.value.includes(name);
    const Chevron = isOpen ? ChevronUp : ChevronDown;
    const heading = (
      <button
        key={name}
        type="button"
        class="menu-section"
        data-menu-section={name}
        aria-expanded={isOpen}
        onClick={() => toggle(name)}
      >
        {locale.t(`menu.${name}`)}
        <Chevron aria-hidden />
      </button>
    );
    return [heading, ...(isOpen ? members.map(control) : [])];
  }
  return <>{[...actions.filter((action) => !sectionOf(action)).map(control), ...names.flatMap(section)]}</>;
}
