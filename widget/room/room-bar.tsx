import { CloudCheck, CloudOff, CloudUpload, Eye, type LucideIcon, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { IconButton } from '../ui/buttons.tsx';
import type { People, Person } from './people.ts';
import type { Badge, Standing } from './standing.ts';
import './room.css';

interface RoomBarProps {
  locale: Locale;
  standing: Standing;
  people: People;
}

const MAX_AVATARS = 4;

const BADGES: Record<Badge, [LucideIcon, MessageKey]> = {
  connecting: [CloudUpload, 'room.connecting'],
  saved: [CloudCheck, 'room.saved'],
  saving: [CloudUpload, 'room.saving'],
  offline: [CloudOff, 'room.offline'],
  viewOnly: [Eye, 'room.viewOnly'],
  ended: [TriangleAlert, 'room.ended'],
};

function initialsOf(name: string): string {
  const words = name.split(/\s+/);
  const ends = words.length > 1 ? [words[0], words.at(-1)] : words;
  return ends.map((word = '') => /[\p{L}\p{N}\p{Extended_Pictographic}]/u.exec(word)?.[0] ?? '').join('');
}

function Avatar({ person: { name, color } }: { person: Person }): JSX.Element {
  return (
    <span class="avatar" style={{ background: color }} aria-hidden>
      {initialsOf(name)}
    </span>
  );
}

/** Shows whether the work is saved, who is here, and whatever has gone wrong. */
export function RoomBar({ locale, standing, people }: RoomBarProps): JSX.Element {
  const { t } = locale;
  const [isListing, setListing] = useState(false);
  const { badge, note, wasRefused } = standing;
  const [Icon, label] = BADGES[badge];
  const { others } = people;
  const everyone = people.all.value;
  const shown = others.slice(0, others.length > MAX_AVATARS ? MAX_AVATARS - 1 : MAX_AVATARS);
  const nameOf = ({ name, isSelf }: Person): string => (isSelf ? t('room.you', { name }) : name);
  useEffect(() => {
    function closeList({ target }: Event): void {
      if (!(target instanceof Element && target.closest('[data-people], .room-people'))) setListing(false);
    }
    const types = ['pointerdown', 'focusin'];
    for (const type of types) addEventListener(type, closeList, true);
    return () => {
      for (const type of types) removeEventListener(type, closeList, true);
    };
  }, []);
  function dismiss(): void {
    wasRefused.value = false;
  }

  return (
    <>
      <div class="room-bar" data-state={badge}>
        <Icon aria-hidden />
        <span role="status">{t(label)}</span>
        {others.length > 0 && (
          <button
            type="button"
            data-people
            aria-label={t('room.people', { count: everyone.length })}
            aria-expanded={isListing}
            data-tip={isListing ? undefined : shown.map(nameOf).join(', ')}
            onClick={() => setListing(!isListing)}
            onKeyDown={({ key }) => key === 'Escape' && setListing(false)}
          >
            {shown.map((person) => (
              <Avatar key={person.id} person={person} />
            ))}
            {others.length > shown.length && (
              <span class="avatar">+{locale.number(others.length - shown.length)}</span>
            )}
          </button>
        )}
      </div>
      {isListing && others.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list must scroll by keyboard
        <ul class="room-people" tabIndex={0}>
          {everyone.map((person) => (
            <li key={person.id}>
              <Avatar person={person} />
              <bdi>{nameOf(person)}</bdi>
            </li>
          ))}
        </ul>
      )}
      <div class="room-notes" aria-live="polite">
        {note && <p class="room-note">{t(note)}</p>}
        {wasRefused.value && (
          <p class="room-note">
            {t('room.refused')}
            <IconButton icon={X} label={t('common.close')} onClick={dismiss} />
          </p>
        )}
      </div>
    </>
  );
}
