// Every public method gets every awkward value, in the place of each argument and of each field in it.
import { expect, test } from 'vitest';
import { defineAwkwardCalls } from '../support/awkward-values.ts';
import { openPad } from '../support/browser.ts';
import { openLesson } from '../support/lesson-page.ts';

const card = { name: 'number-card', value: 3 };
const START = { options: { noRotating: true }, tiles: { a: card } };
const SOURCE = '# Title\n\n> id: first\n\nOne and one make [[2]].';
const STATE = { version: 1, steps: { first: { goals: { other: true } } } };

const PAD_CALLS = {
  serialize: [9, 9, 9],
  unSerialize: [START],
  add: [{ ...card, cables: [{ toTileId: 'a' }] }, { animate: false }],
  update: ['a', { value: 4, extra: {} }, { animate: false }],
  delete: ['a', 'b'],
  paste: [{ p: { ...card, cables: [{ toTileId: 'p' }] } }],
  setOptions: [{ grid: 'tri-dots', toolbar: ['pen'] }],
  setGrid: ['tri-dots'],
  select: ['a'],
  selectTiles: ['a'],
  runAction: ['color', '#cd0e66'],
  image: [20, 20, 'svg'],
  pngImage: [20, 20],
  setViewport: [0, 0, 1],
  setTool: ['pen', 'marker'],
  toggleSidebar: [true],
  bindKeyboardEvents: [{ k: ['tool', 'pen'] }],
  showGesture: ['[data-tool]', { x: 1, y: 1 }],
  addCustomButton: ['toolbar', 'Go'],
  on: ['unheard-of', 'listener'],
  off: ['unheard-of', 'listener'],
  ...Object.fromEntries(
    'clear reset undo redo saved getExports getScore settled describe getSelection getViewport resetViewport resize'
      .split(' ')
      .map((name) => [name, []]),
  ),
};

const LESSON_CALLS = {
  on: ['unheard-of', 'listener'],
  off: ['unheard-of', 'listener'],
  unSerialize: [STATE],
  update: [{ source: SOURCE, glossary: { sum: { text: 'A total' } }, bios: 'a: {name: A}' }],
  score: ['goal'],
  serialize: [],
  getScore: [],
  describe: [],
};

const API_CALLS = {
  create: [
    '#other',
    { initial: START, title: 'Pad', apiKey: 'test', locale: 'en', themeColours: { red: '#f00' } },
  ],
  createLesson: ['#other', { source: SOURCE, state: STATE, glossary: {}, title: 'Lesson', locale: 'en' }],
  configure: [{ apiKey: 'test' }],
  toImage: [START, 'png', 20, 20],
  getExports: [START],
  translate: [{ tiles: { t: { name: 'text', html: 'Hi' } } }, 'translator'],
  loadFonts: [],
};

async function expectAllListed(page, object, calls) {
  const methods = await page.evaluate(
    (name) =>
      Object.keys(window[name]).filter(
        (key) => /^[a-z]/.test(key) && typeof window[name][key] === 'function',
      ),
    object,
  );
  expect(Object.keys(calls).sort()).toEqual(methods.filter((name) => name !== 'destroy').sort());
}

test('no argument of a pad’s method loses a batch, or makes the frame differ from the host', {
  timeout: 300_000,
}, async () => {
  const { page } = await openPad(START, { options: { sidebar: false }, size: [500, 400] });
  await expectAllListed(page, 'pad', PAD_CALLS);
  await page.evaluate(defineAwkwardCalls);
  const faults = await page.evaluate(
    async ([calls, start]) => {
      const found = [];
      const state = () => JSON.stringify([pad.serialize(), pad.getSelection(), pad.getViewport()]);
      const valuesIn = ({ tiles }, read) =>
        Object.entries(tiles)
          .map(([id, tile]) => `${id}:${read(tile)}`)
          .sort()
          .join();
      for (const [method, usual] of Object.entries(calls)) {
        for (const { args, label } of awkwardCalls(usual)) {
          const fault = (text) => found.push(`${method}, ${label}: ${text}`);
          const check = (error) => error instanceof Polypad.PolypadError || fault('not a PolypadError');
          pad.unSerialize(start);
          pad.select(pad.add({ name: 'number-card', value: 77 }));
          const before = state();
          let result = null;
          try {
            result = pad[method](...args);
          } catch (error) {
            check(error);
            if (state() !== before) fault('it threw after a change');
          }
          if (method === 'delete' && !pad.serialize().options.noRotating) fault('the options went');
          await Promise.resolve(result).catch(check);
          result?.remove?.();
          const described = await pad.describe();
          const held = pad.serialize();
          const isPlain = (id) =>
            Number.isFinite(held.tiles[id]?.value) && held.tiles[id].name === 'number-card';
          for (const [id, tile] of Object.entries(described.tiles))
            tile.shown = isPlain(id) && tile.value?.number;
          for (const [id, tile] of Object.entries(held.tiles))
            held.tiles[id] = { ...tile, shown: isPlain(id) && tile.value };
          if (valuesIn(described, (tile) => tile.shown) !== valuesIn(held, (tile) => tile.shown))
            fault('the frame differs');
        }
      }
      return found;
    },
    [PAD_CALLS, START],
  );
  expect(faults).toEqual([]);
});

test('an error names the field, and an object that changes after the call changes nothing', async () => {
  const { page } = await openPad();
  const outcome = await page.evaluate(async () => {
    const tile = { name: 'number-card', value: 3, notes: { list: [1] } };
    const id = pad.add(tile);
    const refusal = pad.runAction('copy', () => {}).catch((error) => error.code);
    tile.value = 4;
    tile.notes.list.push(() => {});
    let message = '';
    try {
      pad.update(id, {
        value: 5,
        notes: {
          get late() {
            throw new Error('Not yet.');
          },
        },
      });
    } catch (error) {
      message = error.message.replace(id, 'ID');
    }
    return [await refusal, message, pad.serialize().tiles[id], (await pad.describe()).tiles[id].value.text];
  });
  expect(outcome).toEqual([
    'invalid-argument',
    'tiles.ID.notes.late cannot be read: Not yet.',
    { ...card, notes: { list: [1] } },
    '3',
  ]);
});

test('no argument of a lesson’s method stops the lesson', { timeout: 300_000 }, async () => {
  const { page, events } = await openLesson({ source: SOURCE });
  await expectAllListed(page, 'lesson', LESSON_CALLS);
  await page.evaluate(defineAwkwardCalls);
  const faults = await page.evaluate(async (calls) => {
    const found = [];
    for (const [method, usual] of Object.entries(calls)) {
      for (const { args, label } of awkwardCalls(usual)) {
        const fault = (text) => found.push(`${method}, ${label}: ${text}`);
        const title = `Title ${Math.random()}`;
        lesson.update({ source: `# ${title}\n\n> id: first\n\nText.`, glossary: undefined, bios: undefined });
        const before = JSON.stringify(lesson.serialize());
        let isReplaced = method === 'update';
        try {
          lesson[method](...args);
        } catch (error) {
          isReplaced = false;
          if (!(error instanceof Polypad.PolypadError)) fault('not a PolypadError');
          if (JSON.stringify(lesson.serialize()) !== before) fault('it threw after a change');
        }
        if ((await lesson.describe()).title !== title && !isReplaced) fault('the frame differs');
      }
    }
    return found;
  }, LESSON_CALLS);
  expect([faults, await events('error')]).toEqual([[], []]);
});

test('a lesson that has yet to load keeps its own copy of the glossary, and survives a bad update', async () => {
  const { page } = await openLesson({ source: SOURCE });
  const outcome = await page.evaluate(async () => {
    const glossary = { sum: { title: 'Sum', text: 'A total' } };
    const early = Polypad.createLesson('#host', { source: '# Title\n\nA [sum](gloss:sum).', glossary });
    glossary.sum = glossary;
    const codes = [{ bios: { born: 5n } }, { source: 'x'.repeat(1_000_001) }].map((texts) => {
      try {
        return early.update(texts);
      } catch (error) {
        return error.code;
      }
    });
    return [codes, await early.describe()];
  });
  expect(outcome).toMatchObject([['invalid-document', 'limit-exceeded'], { title: 'Title', warnings: [] }]);
});

test('a static method throws only a PolypadError, and a refused create leaves the host’s pad alone', async () => {
  const { page } = await openPad();
  await expectAllListed(page, 'Polypad', API_CALLS);
  await page.evaluate(defineAwkwardCalls);
  const faults = await page.evaluate((calls) => {
    const found = [];
    const other = Object.assign(document.body.appendChild(document.createElement('div')), { id: 'other' });
    for (const [method, usual] of Object.entries(calls)) {
      for (const { args, label } of awkwardCalls(usual)) {
        const earlier = method.startsWith('create') && Polypad.create(other);
        const frame = other.firstChild;
        try {
          Polypad[method](...args)?.destroy?.();
        } catch (error) {
          if (!(error instanceof Polypad.PolypadError)) found.push(`${method}, ${label}: not a PolypadError`);
          if (other.firstChild !== frame) found.push(`${method}, ${label}: the pad went`);
        }
        if (earlier) earlier.destroy();
      }
    }
    return found;
  }, API_CALLS);
  expect(faults).toEqual([]);
});

test('a document that was not awaited is refused, and the work stays', async () => {
  const { page } = await openPad(START);
  const [messages, ids] = await page.evaluate(() => [
    [Promise.resolve({}), new Response('{}'), new Event('click'), document.body].map((value) => {
      try {
        return pad.unSerialize(value);
      } catch (error) {
        return `${error.code}: ${error.message}`;
      }
    }),
    Object.keys(pad.serialize().tiles),
  ]);
  expect(messages).toEqual(
    ['Promise', 'Response', 'Event', 'HTMLBodyElement'].map(
      (type) => `invalid-document: The document must be data, but is of type ${type}.`,
    ),
  );
  expect(ids).toEqual(['a']);
});
