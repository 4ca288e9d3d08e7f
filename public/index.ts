import { messageOf } from '../core/base/error.ts';
import type { DocumentSource, PolypadInstance } from '../sdk/types.ts';
import { byId, fetchJson, loadPolypad, make } from './page.ts';

const FIRST_SAMPLE = 'welcome';

const Polypad = await loadPolypad();
const sample = byId<HTMLSelectElement>('sample');
const authoring = byId<HTMLInputElement>('authoring');
const json = byId<HTMLTextAreaElement>('json');
let latest = 0;

function report(error?: unknown): void {
  byId('problem').textContent = error ? messageOf(error) : '';
}

async function showDocument(): Promise<void> {
  const data = pad.serialize();
  if (document.activeElement !== json) json.value = JSON.stringify(data, null, 1);
  const turn = ++latest;
  const image = await Polypad.toImage(data).catch(report);
  if (image && turn === latest) byId<HTMLImageElement>('thumbnail').src = image;
}

function createPad(initial?: DocumentSource): PolypadInstance {
  const created = Polypad.create('#pad', {
    initial,
    theme: 'auto',
    authoring: authoring.checked,
    bindKeyboardEvents: true,
    exportToCL: true,
  });
  created.on('change', showDocument);
  return created;
}

function open(data: DocumentSource): void {
  try {
    pad.unSerialize(data);
    report();
    showDocument();
  } catch (error) {
    report(error);
  }
}

async function openSample(): Promise<void> {
  const id = sample.value;
  const data = id ? await fetchJson<DocumentSource>(`/samples/${id}.json`) : {};
  if (id === sample.value) open(data);
}

let pad = createPad();

const snippet = `<script src="${location.origin}/api/polypad-en-v${Polypad.version}.js"></script>
<div id="polypad" style="height: 500px"></div>
<script>Polypad.create(document.querySelector('#polypad'))</script>`;
byId('snippet').textContent = snippet;
byId('copy').onclick = async () => {
  getSelection()?.selectAllChildren(byId('snippet'));
  // Where the clipboard cannot be used, the snippet is at least selected.
  await navigator.clipboard?.writeText(snippet).catch(() => {});
};
json.oninput = () => open(json.value);
authoring.onchange = () => {
  pad = createPad(pad.serialize());
};
sample.onchange = () => {
  history.replaceState(null, '', `#${sample.value}`);
  openSample();
};

const samples = await fetchJson<{ id: string; title: string }[]>('/samples.json');
sample.append(...samples.map(({ id, title }) => make('option', { value: id }, title)));
sample.value = samples.find(({ id }) => `#${id}` === location.hash)?.id ?? FIRST_SAMPLE;
await openSample();
