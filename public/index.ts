import { messageOf } from '../core/base/error.ts';
import type { DocumentSource, PolypadInstance, SerializedData } from '../sdk/types.ts';
import { byId, fetchJson, loadPolypad } from './page.ts';
import { bindCopy } from './playground/copy.ts';
import { Keeper, type KeeperOwner, readUnsaved } from './playground/keeper.ts';
import { EMPTY, onChoice, samples, showChoice, WORK_PREFIX } from './playground/picker.ts';
import { createRoom, eraseRoom } from './playground/rooms.ts';
import { bindShare } from './playground/share.ts';
import { findWork, listWork } from './playground/shelf.ts';
import { NAME_KEY, readStored } from './storage.ts';

const FIRST_SAMPLE = 'welcome';
const MAX_ROOM_WAIT_MS = 2000;

const Polypad = await loadPolypad();
const authoring = byId<HTMLInputElement>('authoring');
const json = byId<HTMLTextAreaElement>('json');
const share = byId<HTMLButtonElement>('share');
let latestImage = 0;
let latestChoice = 0;
let isKept = true;

const owner: KeeperOwner = {
  read: () => pad.serialize(),
  saved(saver, wasKept) {
    if (saver !== keeper) return;
    isKept = wasKept;
    showKeeping();
  },
};

function report(error?: unknown): void {
  byId('problem').textContent = error ? messageOf(error) : '';
}

function showKeeping(): void {
  const { isWork, room, id, title } = keeper;
  if (isWork) showChoice(WORK_PREFIX + id, title);
  const state = room ? 'In a room' : isWork ? 'Kept in this browser' : '';
  byId('keeping').textContent = isKept ? state : 'This browser cannot keep your work once the tab closes';
  byId('keeping').className = isKept ? 'hint' : 'problem';
  byId('forget').hidden = !isWork || !!room;
}

async function showDocument(): Promise<void> {
  const data = pad.serialize();
  if (document.activeElement !== json) json.value = JSON.stringify(data, null, 1);
  const turn = ++latestImage;
  const image = await Polypad.toImage(data).catch(report);
  if (image && turn === latestImage) byId<HTMLImageElement>('thumbnail').src = image;
}

function edited(): void {
  keeper.save();
  showDocument();
}

function createPad(initial?: DocumentSource): PolypadInstance {
  const { room } = keeper;
  const created = Polypad.create('#pad', {
    ...(room && { room: room.tokens.owner, userName: readStored('localStorage', NAME_KEY) ?? '' }),
    initial,
    theme: 'auto',
    authoring: authoring.checked,
    bindKeyboardEvents: true,
    exportToCL: true,
  });
  created.on('change', edited);
  created.on('remote', showDocument);
  created.on('error', (error) => {
    report(error);
    // A link would carry the refused key, which may be a secret one.
    if (error.code === 'key-refused') share.disabled = true;
  });
  if (room) created.ready.then(showDocument, () => {});
  return created;
}

/** Shows other work. A new pad is needed only to enter or leave a room. */
function switchTo(next: Keeper, data: DocumentSource = {}): void {
  const needsPad = keeper.room || next.room;
  // This throws for a document that cannot be read, before anything has changed.
  if (!needsPad) pad.unSerialize(data);
  keeper = next;
  if (needsPad) pad = createPad(data);
  isKept = true;
  report();
  showKeeping();
  if (!next.room) showDocument();
}

/** Marks that the frame adds to a document when it opens are nobody's work. */
function markUntouched(): void {
  const opened = keeper;
  let isTouched = false;
  const touch = (): void => {
    isTouched = true;
  };
  const shown = pad;
  shown.on('change', touch);
  json.addEventListener('input', touch, { once: true });
  opened.markSaved();
  shown.settled().then(
    () => {
      shown.off('change', touch);
      if (!isTouched && opened === keeper) opened.markSaved();
    },
    () => {},
  );
}

/** Lets the last changes reach the room. Offline, they wait in the browser for the next visit. */
async function finishSaving(): Promise<void> {
  const timeout = new Promise((resolve) => setTimeout(resolve, MAX_ROOM_WAIT_MS));
  await Promise.race([pad.saved().catch(() => {}), timeout]);
  await keeper.save();
}

/** Opens a sample or kept work. The work that was open stays in the list. */
async function open(choice: string): Promise<void> {
  const turn = ++latestChoice;
  try {
    const work = choice.startsWith(WORK_PREFIX)
      ? await findWork(choice.slice(WORK_PREFIX.length))
      : undefined;
    const sample = choice === EMPTY ? EMPTY : (samples.find(({ id }) => id === choice)?.id ?? FIRST_SAMPLE);
    const isBlank = work || sample === EMPTY;
    const data = isBlank ? work?.json : await fetchJson<DocumentSource>(`/samples/${sample}.json`);
    await finishSaving();
    if (turn !== latestChoice) return;
    if (!isKept && !confirm('This browser cannot keep the work that is open. Replace it anyway?')) {
      showKeeping();
      return;
    }
    switchTo(new Keeper(owner, work && { work }), data);
    markUntouched();
    if (!work) showChoice(sample);
  } catch (error) {
    report(error);
  }
}

/** Waits for the changes that are still in the frame. A frame that has failed holds none. */
async function read(): Promise<SerializedData> {
  await pad.settled().catch(() => {});
  return pad.serialize();
}

async function leaveRoom(): Promise<void> {
  await finishSaving();
  const data = await read();
  switchTo(new Keeper(owner), data);
  await keeper.save();
}

let keeper = new Keeper(owner);
let pad = createPad();
keeper.markSaved();

byId('snippet').textContent =
  `<script src="${location.origin}/api/polypad-en-v${Polypad.version}.js"></script>
<div id="polypad" style="height: 500px"></div>
<script>Polypad.create(document.querySelector('#polypad'))</script>`;
bindCopy(byId('copy'), byId('snippet'));
json.oninput = () => {
  try {
    pad.unSerialize(json.value);
    report();
    edited();
  } catch (error) {
    report(error);
  }
};
authoring.onchange = () => {
  pad = createPad(pad.serialize());
};
byId('afresh').onclick = () => open(EMPTY);
byId('forget').onclick = async () => {
  if (!confirm('Delete this work from this browser? That cannot be undone.')) return;
  await keeper.delete();
  isKept = true;
  await open(EMPTY);
};
onChoice(open);
bindShare({
  read,
  leaveRoom,
  room: () => keeper.room,
  async startRoom() {
    const room = await createRoom(await read());
    await keeper.save();
    switchTo(new Keeper(owner, { room }));
    await Promise.all([keeper.save(), pad.ready]);
  },
  async eraseRoom() {
    const left = keeper;
    if (left.room) await eraseRoom(left.room);
    await left.delete();
    await leaveRoom();
  },
});

document.addEventListener('visibilitychange', () => keeper.save());
addEventListener('pagehide', () => keeper.saveBeforeLeaving());
addEventListener('beforeunload', (event) => {
  if (!keeper.saveBeforeLeaving() || !isKept) event.preventDefault();
});

const choice = location.hash.slice(1);
const unsaved = readUnsaved();
if (unsaved) {
  switchTo(new Keeper(owner, { unsaved }), unsaved.work.json);
  await keeper.save();
}
const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
if (!unsaved || (choice && navigation?.type === 'navigate')) {
  const [newest] = choice ? [] : await listWork();
  await open(newest ? WORK_PREFIX + newest.id : choice);
}
