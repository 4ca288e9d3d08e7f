import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { meaningOf } from '../support/meaning.ts';

/** Returns the pad's document as a host would store it, with its meaning. */
export async function savedBy(pad) {
  const meaning = meaningOf(await pad.call('describe'));
  const document = await pad.data();
  // A live clock's description gives the time of day, which is not part of the document.
  for (const [id, tile] of Object.entries(document.tiles))
    if (tile.name === 'clock' && Object.values(tile).includes('live')) meaning.tiles[id].numbers = {};
  return { document, meaning };
}

/** Saves one document for each sidebar subsection, by pressing every entry in it. */
export async function recordSidebar({ openPad, write }) {
  const pad = await openPad();
  await pad.find('[data-palette]').first().waitFor();
  const keys = await pad.find('[data-entry]').evaluateAll((all) => all.map(({ dataset }) => dataset.entry));
  for (const [subsection, entries] of Map.groupBy(keys, (key) => key.split(' ')[0])) {
    await pad.call('unSerialize', {});
    for (const key of entries) {
      const count = Object.keys(await pad.tiles()).length;
      await pad.find(`[data-entry="${key}"]`).dispatchEvent('click');
      await pad.page.waitForFunction((before) => Object.keys(pad.serialize().tiles).length > before, count);
    }
    write(`documents/sidebar-${subsection}.json`, await savedBy(pad));
  }
  console.log(`Placed ${keys.length} sidebar entries.`);
}

/** The release's samples have what no sidebar entry has: cables, constructions, equations, text and strokes. */
export async function recordSamples({ root, openPad, write }) {
  const pad = await openPad();
  const folder = join(root, 'public/samples');
  for (const name of readdirSync(folder)) {
    await pad.call('unSerialize', readFileSync(join(folder, name), 'utf8'));
    write(`documents/sample-${name}`, await savedBy(pad));
  }
}

/** Saves a document through a script version below 4, which writes the older array format. */
export async function recordOlderFormat({ openPad, write }) {
  const scriptVersion = '3.0';
  const pad = await openPad(scriptVersion);
  await pad.call('unSerialize', {
    title: 'Older format',
    options: { grid: 'square-dots', altColors: true },
    tiles: {
      hexagon: { name: 'polygon', shape: 'reg-hexagon', x: 50, y: 50, rot: 30, color: '#cd0e66' },
      bar: { name: 'fraction-bar', denominator: 5, count: 5, active: 2, x: 200, y: 0, status: 'locked' },
      term: { name: 'algebra', expr: '-x', x: 200, y: 100, layer: 'front' },
      piece: { name: 'polyomino', index: 3, x: 0, y: 200, isFlipped: true },
      card: { name: 'number-card', value: 12, x: 300, y: 200 },
      switch: { name: 'logic-switch', x: 0, y: 400, cables: [{ toTileId: 'bulb' }] },
      bulb: { name: 'logic-bulb', x: 200, y: 400 },
    },
    strokes: { line: { points: 'M0 0L100 50', brush: 'marker', color: '#0f82f2' } },
  });
  // The meaning is that of the saved arrays, and not of the document that they were written from.
  await pad.call('unSerialize', await pad.data());
  write('older-format.json', { scriptVersion, ...(await savedBy(pad)) });
}
