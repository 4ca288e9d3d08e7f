// The list of samples and kept work. An entry's value is also the page's fragment.
import { byId, fetchJson, make } from '../page.ts';
import { listWork, type Work } from './shelf.ts';

export const EMPTY = 'empty';
export const WORK_PREFIX = 'work-';

export const samples = await fetchJson<{ id: string; title: string }[]>('/samples.json');

const picker = byId<HTMLSelectElement>('sample');
const kept = make('optgroup', { label: 'Your work, in this browser', hidden: true });
const time = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
let chosen = '';
let chosenTitle = '';

picker.append(
  make('option', { value: EMPTY }, 'Empty canvas'),
  kept,
  make(
    'optgroup',
    { label: 'Samples' },
    ...samples.map(({ id, title }) => make('option', { value: id }, title)),
  ),
);

function optionFor({ id, title, updated, room }: Work): HTMLOptionElement {
  const label = `${room ? 'Room: ' : ''}${title || 'Untitled'} (${time.format(updated)})`;
  return make('option', { value: WORK_PREFIX + id }, label);
}

async function listKeptWork(): Promise<void> {
  const options = (await listWork()).map(optionFor);
  // Work that the browser refuses to store has an entry only while it is open.
  if (chosen.startsWith(WORK_PREFIX) && !options.some(({ value }) => value === chosen))
    options.unshift(make('option', { value: chosen }, 'This canvas'));
  kept.replaceChildren(...options);
  kept.hidden = !options.length;
  picker.value = chosen;
}

/** The list is read again only if the choice or its title has changed. */
export function showChoice(value: string, title = ''): void {
  picker.value = value;
  if (value === chosen && title === chosenTitle && location.hash === `#${value}`) return;
  chosen = value;
  chosenTitle = title;
  history.replaceState(null, '', `#${value}`);
  listKeptWork();
}

export function onChoice(open: (value: string) => void): void {
  picker.onchange = () => open(picker.value);
  addEventListener('hashchange', () => open(location.hash.slice(1)));
  // Another tab may have added work.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) listKeptWork();
  });
}
