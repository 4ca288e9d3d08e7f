// The script of a SCORM package's page.

import type { DocumentData, Score } from '../../core/document/types.ts';
import { type Catalogue, createLocale } from '../../core/locales/locale.ts';
import { storedScore } from '../../core/marking/results.ts';
import type { ScormData, ScormKey } from '../../core/protocol/scorm.ts';
import type { PolypadApi } from '../../sdk/types.ts';
import { byId } from '../page.ts';
import { connect, MAX_SUSPEND_DATA_CHARS, succeeded, timespan } from './lms.ts';
import { packProgress, unpackProgress } from './progress.ts';

/** Saving is delayed to batch changes, because an LMS's commit is often a request that blocks the page. */
const COMMIT_DELAY_MS = 1000;

const { task, apiKey, strings }: ScormData = JSON.parse(byId('data').textContent ?? '');
const { t } = createLocale(document.documentElement.lang, strings as Catalogue);
const lms = connect();
const opened = Date.now();
const get = (name: string): string => String(lms?.LMSGetValue(`cmi.${name}`) ?? '');
const set = (name: string, value: string | number): boolean =>
  succeeded(lms?.LMSSetValue(`cmi.${name}`, String(value)));
const taskScore = storedScore(Object.entries(task.tiles ?? {}));
const isReview = get('core.lesson_mode') === 'review';

function say(key: ScormKey | undefined, isProblem = true): void {
  byId('problem').textContent = key && isProblem ? t(key) : '';
  byId('status').textContent = key && !isProblem ? t(key) : '';
}

function play(Polypad: PolypadApi): () => void {
  const saved = get('suspend_data');
  const work = saved ? unpackProgress(task, saved) : task;
  const pad = Polypad.create('#pad', {
    apiKey,
    initial: JSON.stringify(work ?? task),
    resetState: JSON.stringify(task),
    readOnly: isReview,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A task with nothing to mark lets the learner open a file, whose marks must not count. */
  const currentScore = (): Score => (taskScore.maxScore ? pad.getScore() : taskScore);

  function showScore(): void {
    const { score, maxScore } = currentScore();
    byId('score').textContent = maxScore ? t('author.score', { score, max: maxScore }) : '';
  }

  function save(isHandedIn = false): void {
    clearTimeout(timer);
    timer = undefined;
    if (!lms) return;
    const { score, maxScore } = currentScore();
    const progress = packProgress(task, pad.serialize() as unknown as DocumentData);
    const fits = progress.length <= MAX_SUSPEND_DATA_CHARS;
    const results = [
      !fits || set('suspend_data', progress),
      !maxScore ||
        (set('core.score.min', 0) &&
          set('core.score.max', 100) &&
          set('core.score.raw', Math.round((100 * score) / maxScore))),
      !(isHandedIn || (maxScore && score === maxScore)) || set('core.lesson_status', 'completed'),
      succeeded(lms.LMSCommit('')),
    ];
    if (results.includes(false)) say('scorm.not-saved');
    else if (fits) say(isHandedIn ? 'scorm.handed-in' : 'scorm.saved', false);
    else say('scorm.too-large');
  }

  showScore();
  pad.on('score', showScore);
  pad.on('change', () => {
    byId('status').textContent = '';
    timer ??= setTimeout(save, COMMIT_DELAY_MS);
  });
  const button = byId<HTMLButtonElement>('hand-in');
  button.hidden = !lms || isReview;
  button.onclick = () => pad.settled().then(() => save(true));
  say(lms ? (work ? undefined : 'scorm.not-resumed') : 'scorm.no-lms');
  // Only what the learner has changed is saved, so that a visit alone never lowers a score.
  return () => {
    if (timer) save();
  };
}

if (!isReview) {
  if (['', 'not attempted'].includes(get('core.lesson_status'))) set('core.lesson_status', 'incomplete');
  set('core.exit', 'suspend');
}
const { Polypad } = window as Window & { Polypad?: PolypadApi };
if (!Polypad) say('failure.load');
const flush = Polypad && play(Polypad);

document.addEventListener('visibilitychange', () => flush?.());
addEventListener(
  'pagehide',
  () => {
    flush?.();
    set('core.session_time', timespan(Date.now() - opened));
    lms?.LMSFinish('');
  },
  { once: true },
);
