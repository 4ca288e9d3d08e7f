import type { PolypadData, TileData } from '../sdk/types.ts';
import { byId, fetchJson, loadPolypad, make } from './page.ts';

interface Entry {
  name: string;
  section: string;
  description: string;
  tiles: TileData[];
}

const SIZE = [300, 200] as const;

const [Polypad, entries] = await Promise.all([loadPolypad(), fetchJson<Entry[]>('/palette.json')]);
const pad = Polypad.create('#pad', { sidebar: false, toolbar: false, settings: false });
const dark = byId<HTMLInputElement>('dark');
const figures = new Map<Element, Entry>();

/** A single pad draws all the entries, so they wait in a queue. */
let queue = pad.ready;

function draw(figure: Element): void {
  const [onCanvas, onServer] = figure.querySelectorAll('img') as unknown as [
    HTMLImageElement,
    HTMLImageElement,
  ];
  const tiles = Object.fromEntries(figures.get(figure)?.tiles.entries() ?? []);
  const data: PolypadData = { tiles, options: { background: dark.checked ? '#1f1e26' : '#ffffff' } };
  onServer.src = Polypad.toImage(data, 'png', ...SIZE);
  queue = queue.then(async () => {
    pad.unSerialize(data);
    onCanvas.src = await pad.image(...SIZE);
  });
}

const observer = new IntersectionObserver(
  (changes) => {
    for (const { target, isIntersecting } of changes) {
      if (!isIntersecting) continue;
      observer.unobserve(target);
      draw(target);
    }
  },
  { rootMargin: '300px' },
);

function figureOf(entry: Entry): HTMLElement {
  const images = ['on the canvas', 'from the server'].map((where) =>
    make('img', { alt: `${entry.description}, ${where}` }),
  );
  const figure = make(
    'figure',
    { className: 'card' },
    ...images,
    make('figcaption', {}, make('code', {}, entry.name), entry.description),
  );
  figures.set(figure, entry);
  return figure;
}

function drawAll(): void {
  observer.disconnect();
  for (const figure of figures.keys()) observer.observe(figure);
}

for (const section of new Set(entries.map((entry) => entry.section)))
  byId('gallery').append(
    make(
      'section',
      {},
      make('h2', {}, section),
      ...entries.filter((entry) => entry.section === section).map(figureOf),
    ),
  );
dark.onchange = drawAll;
drawAll();
