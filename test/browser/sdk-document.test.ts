// The SDK's methods and events for the document, from a host on another origin.
import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { a, b, open, START, stroke } from '../support/contract.ts';
import { fixture } from '../support/scene.ts';

describe('the document', () => {
  test('add, update and delete show at once, undo step by step, and fire no change', async () => {
    const pad = await open();
    const id = await pad.call('add', { ...a, x: 400, status: 'fixed' }, { animate: true });
    const ink = await pad.call('add', {
      ...stroke,
      points: 'M400 300L490 300',
      color: 'red',
      brush: 'marker',
    });
    await pad.page.evaluate(
      (added) => pad.update(added, { color: '#cd0e66', status: undefined }, { animate: true }),
      id,
    );
    await pad.call('delete', 'a', 's');
    expect(await pad.data()).toMatchObject({ tiles: { b }, strokes: { [ink]: { color: 'red' } } });
    expect((await pad.tiles())[id]).toStrictEqual({ ...a, x: 400, color: '#cd0e66' });
    expect(await pad.colors({ x: 400, y: 100 }, { x: 450, y: 300 }, { x: 100, y: 100 })).toEqual([
      '#cd0e66',
      '#ff0000',
      '#ffffff',
    ]);
    expect(await pad.events('change')).toEqual([]);

    for (let i = 0; i < 4; i++) await pad.call('undo');
    expect(JSON.stringify(await pad.data())).toBe(JSON.stringify(START));
    await pad.call('redo');
    expect((await pad.events('change')).at(-1)).toEqual({
      [id]: [undefined, { ...a, x: 400, status: 'fixed' }],
    });
  });

  test('serialize gives a copy, and cuts only when asked', async () => {
    const pad = await open();
    await pad.page.evaluate(() => Object.assign(pad.serialize().tiles.a, { x: 0 }));
    expect(await pad.data()).toEqual(START);
    expect(await pad.call('serialize', 1, 0)).toEqual({ ...START, tiles: { a }, strokes: {} });
    expect((await pad.call('serialize', 9, 9, 5)).strokes).toEqual({});
  });

  test('unSerialize takes JSON text, clears the history and frames the content', async () => {
    const pad = await open();
    await pad.call('delete', 'a');
    await pad.call('unSerialize', JSON.stringify({ tiles: { far: { ...a, x: 9000 } } }));
    await pad.call('undo');
    expect(Object.keys(await pad.tiles())).toEqual(['far']);
    expect(await pad.colors('far')).toEqual(['#22ab24']);
  });

  test('clear fires one change and can be undone, and reset returns to the first document', async () => {
    const pad = await open();
    await pad.call('clear');
    expect(await pad.events('change')).toEqual([
      { a: [a, undefined], b: [b, undefined], s: [stroke, undefined] },
    ]);
    await pad.call('undo');
    await pad.call('update', 'a', { x: 1 });
    await pad.call('add', b);
    await pad.call('reset');
    expect(await pad.data()).toEqual(START);
  });

  test('paste gives fresh ids and keys, and keeps cables, groups and constructions together', async () => {
    const pad = await openPad();
    const tiles = {
      p: { name: 'geo', key: 'p', expr: 'point(0,0)' },
      ring: { name: 'geo', key: 'ring', expr: 'circle(p,40)' },
      card: { ...b, cables: [{ toTileId: 'square' }] },
      square: a,
      both: { name: 'group', children: 'card,square' },
    };
    const first = await pad.call('paste', tiles);
    const second = await pad.call('paste', tiles);
    const all = await pad.tiles();
    expect(new Set([...first, ...second, ...Object.keys(tiles)]).size).toBe(15);
    for (const [p, ring, card, square, both] of [first, second]) {
      expect(all[ring].expr).toBe(`circle(${all[p].key},40)`);
      expect([all[card].cables, all[both].children]).toEqual([[{ toTileId: square }], `${card},${square}`]);
    }
    expect(all[first[0]].key).not.toBe(all[second[0]].key);
    await pad.call('undo');
    expect(Object.keys(await pad.tiles())).toEqual(first);
  });

  test('unknown tiles, fields and options survive editing', async () => {
    const data = fixture('loosely-typed');
    const pad = await openPad(
      { ...data, options: { ...data.options, canvas: 'infinite' } },
      { view: [-200, -200, 1] },
    );
    await pad.drag('future', { x: 400, y: 200 });
    await pad.drag('extra', { x: 0, y: 300 });
    await pad.call('setOptions', { canvas: 'fixed' });
    const moved = (id) => ({
      ...data.tiles[id],
      x: expect.toSatisfy((x) => x !== data.tiles[id].x),
      y: expect.any(Number),
    });
    expect(await pad.data()).toEqual({
      ...data,
      strokes: {},
      tiles: { ...data.tiles, future: moved('future'), extra: moved('extra') },
    });
  });

  test('a call that cannot be carried out throws a PolypadError and changes nothing', async () => {
    const pad = await open();
    const errors = await pad.page.evaluate(() => {
      const loop = { name: 'polygon' };
      loop.self = loop;
      const many = Object.fromEntries(Array.from({ length: 24_999 }, (_, i) => [i, { name: 'dot' }]));
      const calls = [
        () => pad.unSerialize('{'),
        () => pad.unSerialize({ tiles: 'x' }),
        () => pad.add({ x: 1 }),
        () => pad.add(loop),
        () => pad.paste(many),
        () => pad.update('a', { html: 'x'.repeat(11e6) }),
        () => pad.setViewport('left', 0, 1),
        () => Polypad.create('#host', { initial: 5 }),
        () => Polypad.create('#nowhere'),
      ];
      return calls.map((call) => {
        try {
          return call();
        } catch (error) {
          return error instanceof Polypad.PolypadError && `${error.code}: ${error.message}`;
        }
      });
    });
    const expected = [
      /^invalid-json/,
      /^invalid-document: tiles/,
      /^invalid-document.*name/,
      /^limit-exceeded.*32/,
      /^limit-exceeded.*25,000/,
      /^limit-exceeded.*10 MB/,
      /^invalid-argument.*x and y/,
      /^invalid-document/,
      /^invalid-argument.*#nowhere/,
    ];
    expect(errors).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
    await pad.call('undo');
    expect(await pad.data()).toEqual(START);
    expect(Object.keys(await pad.described())).toEqual(['a', 'b']);
  });
});

describe('events', () => {
  test('selection follows both the host and the user', async () => {
    const pad = await open();
    await pad.call('select', 'a', 'b');
    expect(await pad.tile('b').getAttribute('aria-pressed')).toBe('true');
    await pad.call('select');
    await pad.click('b');
    await pad.call('selectTiles', 'a', 'nobody');
    expect(await pad.events('selection')).toEqual([['a', 'b'], [], ['b'], ['a']].map((tiles) => ({ tiles })));
    expect(await pad.events('warning')).toEqual([{ path: 'tiles.nobody', message: expect.any(String) }]);
  });

  test('move fires throughout a drag, and change only at its end', async () => {
    const pad = await open();
    await pad.hold('a', { x: 140, y: 100 });
    expect(await pad.events('move')).toEqual([120, 140].map((x) => ({ tiles: [{ id: 'a', x, y: 100 }] })));
    expect(await pad.events('change')).toEqual([]);
    await pad.release();
    expect(await pad.events('change')).toEqual([{ a: [{ x: 100 }, { x: 140 }] }]);
  });

  test('the viewport is the canvas at the area’s corner, within the zoom limits', async () => {
    const pad = await open({ minZoom: 0.5, maxZoom: 2 });
    await pad.events('viewport');
    await pad.call('setViewport', 75, 50, 9);
    expect(await pad.events('viewport')).toEqual([{ x: 75, y: 50, zoom: 2 }]);
    expect(await pad.tile('a').boundingBox()).toEqual({ x: 240, y: 50, width: 100, height: 100 });
    await pad.use('[data-setting="zoomIn"]');
    expect((await pad.call('getViewport')).zoom).toBe(2);
    await pad.call('resetViewport');
    expect((await pad.events('viewport')).at(-1).zoom).toBe(1);
    await pad.page.evaluate(() => {
      host.style.width = '700px';
      pad.resize();
    });
    await expect.poll(async () => (await pad.find('.stage').boundingBox()).width).toBe(460);
  });

  test('preventDefault on undo and redo leaves the history to the host', async () => {
    const pad = await open();
    await pad.call('delete', 'a');
    await pad.page.evaluate(() => {
      window.asked = [];
      window.mine = (event) => asked.push(event.type) && event.preventDefault();
      for (const name of ['undo', 'redo']) pad.on(name, mine);
    });
    await pad.use('[data-setting="undo"]');
    await pad.press('Control+y');
    await pad.call('undo');
    expect([await pad.page.evaluate(() => asked), await pad.tiles()]).toEqual([
      ['undo', 'redo', 'undo'],
      { b },
    ]);
    await pad.page.evaluate(() => pad.off('undo', mine));
    await pad.call('undo');
    expect(await pad.tiles()).toEqual({ a, b });
  });

  test('options and grid fire for the host’s changes and the user’s, and change for the user’s alone', async () => {
    const pad = await open();
    await pad.call('setGrid', 'square-grid');
    await pad.call('setOptions', { background: '#ffeedd' });
    await pad.use('[data-setting="grid"]');
    await pad.use('[data-grid="tri-dots"]');
    expect(await pad.events('grid')).toEqual([{ grid: 'square-grid' }, { grid: 'tri-dots' }]);
    expect(await pad.events('options')).toEqual([
      { grid: 'square-grid' },
      { background: '#ffeedd' },
      { grid: 'tri-dots' },
    ]);
    expect(await pad.events('change')).toEqual([
      { $options: [{ grid: 'square-grid' }, { grid: 'tri-dots' }] },
    ]);
  });

  test('a listener that throws does not stop the others', async () => {
    const pad = await open();
    const heard = await pad.page.evaluate(() => {
      const log = [];
      addEventListener('error', (event) => event.preventDefault());
      pad.on('selection', () => log.missing());
      pad.on('selection', () => log.push('second'));
      pad.select('a');
      return log;
    });
    expect(heard).toEqual(['second']);
  });
});
