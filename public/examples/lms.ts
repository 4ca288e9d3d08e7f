// A small LMS. `localStorage` stands in for its database, and the `storage` event for its live updates.
import { messageOf } from '../../core/base/error.ts';
import type { Description, Score } from '../../core/document/types.ts';
import type { DocumentSource, PolypadInstance } from '../../sdk/types.ts';
import { byId, fetchJson, loadPolypad, make } from '../page.ts';

interface Attempt {
  work: DocumentSource;
  handedIn: boolean;
}

const LEARNERS = ['1', '2', '3', '4', '5', '6'];

const query = new URLSearchParams(location.search);
const isTeacher = query.get('view') === 'teacher';
document.body.dataset.view = isTeacher ? 'teacher' : 'learner';

const Polypad = await loadPolypad();
const samples = await fetchJson<{ id: string; title: string }[]>('/samples.json');
const tasks = samples.filter(({ id }) => id.startsWith('activity-'));
const taskId = (tasks.find(({ id }) => id === query.get('task')) ?? tasks[0])?.id ?? '';
const task = await fetchJson<DocumentSource>(`/samples/${taskId}.json`);

const keyOf = (learner: string): string => `lms/${taskId}/${learner}`;
const attemptOf = (learner: string): Attempt | null =>
  JSON.parse(localStorage.getItem(keyOf(learner)) ?? 'null');
const scoreText = ({ score, maxScore }: Score): string => `${score} of ${maxScore}`;

function report(error: unknown): void {
  byId('problem').textContent = messageOf(error);
}

/** A real LMS does this on its server, with a secret key and its own copy of the task. */
async function mark(work: DocumentSource): Promise<Score> {
  const response = await fetch(
    `/api/v1/evaluate?${new URLSearchParams({ apiKey: query.get('apiKey') ?? '' })}`,
    {
      method: 'POST',
      body: JSON.stringify({ task, work }),
    },
  );
  const answer: Description & { detail: string } = await response.json();
  if (!response.ok) throw new Error(answer.detail);
  return answer.score;
}

const addressWith = (name: string, value: string): string =>
  `?${new URLSearchParams({ ...Object.fromEntries(query), task: taskId, [name]: value })}`;

/** Fills a menu whose choice is kept in the page's address. */
function choose(name: string, chosen: string, options: [value: string, text: string][]): void {
  const select = byId<HTMLSelectElement>(name);
  select.append(
    ...options.map(([value, text]) => make('option', { value, selected: value === chosen }, text)),
  );
  select.onchange = () => location.assign(addressWith(name, select.value));
}

function learnerView(): void {
  const learner = LEARNERS.find((id) => id === query.get('learner')) ?? '1';
  const attempt = attemptOf(learner);
  const status = byId('status');
  const pad = Polypad.create('#pad', { initial: attempt?.work ?? task, resetState: task, theme: 'auto' });
  choose(
    'learner',
    learner,
    LEARNERS.map((id) => [id, id]),
  );

  function save(handedIn: boolean): DocumentSource {
    const work = pad.serialize();
    localStorage.setItem(keyOf(learner), JSON.stringify({ work, handedIn }));
    return work;
  }

  async function act(handedIn: boolean): Promise<void> {
    const work = save(handedIn);
    status.textContent = handedIn ? `Handed in: ${scoreText(await mark(work))}` : 'Saved';
  }

  status.textContent = attempt ? (attempt.handedIn ? 'Handed in' : 'Resumed') : '';
  pad.on('change', () => act(false).catch(report));
  byId('submit').onclick = () =>
    pad
      .settled()
      .then(() => act(true))
      .catch(report);
}

function teacherView(): void {
  const dialog = byId<HTMLDialogElement>('viewer');
  let open: { learner: string; pad: PolypadInstance } | undefined;
  dialog.onclose = () => {
    open?.pad.destroy();
    open = undefined;
  };

  for (const learner of LEARNERS) {
    const name = `Learner ${learner}`;
    const picture = make('img', { alt: '' });
    const state = make('span', {});
    const score = make('b', { className: 'score' });
    const card = make(
      'button',
      { className: 'card' },
      picture,
      make('span', {}, make('b', {}, name), state, score),
    );
    let latest = 0;

    async function refresh(): Promise<void> {
      const attempt = attemptOf(learner);
      const turn = ++latest;
      const work = attempt?.work ?? task;
      if (open?.learner === learner) open.pad.unSerialize(work);
      const [image, marked] = await Promise.all([Polypad.toImage(work), attempt && mark(work)]);
      if (turn !== latest) return;
      picture.src = image;
      state.textContent = attempt ? (attempt.handedIn ? 'Handed in' : 'Working') : 'Not started';
      score.textContent = marked ? scoreText(marked) : '';
    }

    card.onclick = () => {
      byId('viewing').textContent = name;
      dialog.showModal();
      open = {
        learner,
        pad: Polypad.create('#viewed', {
          initial: attemptOf(learner)?.work ?? task,
          readOnly: true,
          theme: 'auto',
        }),
      };
    };
    addEventListener('storage', ({ key }) => {
      if (key === null || key === keyOf(learner)) refresh().catch(report);
    });
    byId('wall').append(make('li', {}, card));
    refresh().catch(report);
  }
}

choose(
  'task',
  taskId,
  tasks.map(({ id, title }) => [id, title.replace('Activity: ', '')]),
);
Object.assign(byId('other'), {
  href: addressWith('view', isTeacher ? 'learner' : 'teacher'),
  textContent: isTeacher ? 'Open a learner’s view' : 'Open the teacher’s view',
});
if (isTeacher) teacherView();
else learnerView();
