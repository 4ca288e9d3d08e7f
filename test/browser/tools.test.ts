// Each tool by mouse and by touch. A gesture is one change and one undo step, and Escape cancels it.
import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const square = (x, y) => ({ name: 'polygon', shape: 'square', x, y });
const START = {
  version: 2,
  options: {},
  tiles: { a: square(100, 200), b: square(300, 200) },
  strokes: { s: { points: 'M400 400L500 400', brush: 'pen' } },
};
const p = (x, y) => ({ x, y });
const added = (change) => Object.values(change).map(([, after]) => after);

/** Does the gesture twice: cancelled, and then for real. Returns its change, having checked that one undo takes it back. */
async function gesture(pad, ...places) {
  const before = await pad.data();
  await pad.hold(...places);
  await pad.press('Escape');
  await pad.release();
  expect([await pad.events('change'), await pad.data()]).toEqual([[], before]);

  await pad.drag(...places);
  const changes = await pad.events('change');
  expect(changes).toHaveLength(1);
  await pad.call('undo');
  expect(await pad.data()).toEqual(before);
  await pad.events('change');
  return changes[0];
}

describe.each([
  ['mouse', false],
  ['touch', true],
])('by %s', (_, touch) => {
  const open = (data = START) => openPad(data, { view: [0, 0, 1], touch });

  test('the move tool drags, selects with a marquee, and rotates about the centre in steps of 15°', async () => {
    const pad = await open();
    expect(await gesture(pad, 'a', p(150, 330))).toEqual({ a: [p(100, 200), p(150, 330)] });
    await pad.drag(p(40, 300), p(290, 190));
    expect(await pad.selection()).toEqual(['a', 'b']);
    expect(await gesture(pad, 'b', p(300, 300))).toEqual({
      a: [{ y: 200 }, { y: 300 }],
      b: [{ y: 200 }, { y: 300 }],
    });
    await pad.click(p(600, 100));
    expect(await pad.selection()).toEqual([]);
    await pad.click('b');
    // 50° round from the handle, which is straight above.
    expect(await gesture(pad, pad.handle('rotate'), p(377, 136))).toEqual({
      b: [{ rot: undefined }, { rot: 45 }],
    });
  });

  test('a tile is dragged out of the sidebar, or tapped into free space', async () => {
    const pad = await open();
    const entry = pad.find('[data-palette="polygon"]').nth(1);
    expect(added(await gesture(pad, entry, p(100, 160), p(500, 100)))).toEqual([square(500, 100)]);
    await pad.click(entry);
    await pad.click(entry);
    const boxes = Object.values(await pad.described()).map(({ bounds }) => bounds);
    const apart = (one, other) =>
      one === other || Math.abs(one.x - other.x) >= 50 || Math.abs(one.y - other.y) >= 50;
    expect([boxes.length, boxes.every((one) => boxes.every((other) => apart(one, other)))]).toEqual([
      4,
      true,
    ]);
  });

  test('the pen’s variants draw, a tap makes a dot, and the eraser rubs out', async () => {
    const pad = await open();
    for (const brush of ['pen', 'marker', 'highlighter']) {
      await pad.tool('pen', brush);
      expect(added(await gesture(pad, p(400, 50), p(450, 100), p(500, 50)))).toEqual([
        { brush, points: expect.stringMatching(/^M400[ ,]50/) },
      ]);
    }
    await pad.tool('pen', 'ruler');
    await pad.use('.tool-options [data-color="red"]');
    await pad.drag(p(400, 50), p(450, 150), p(500, 50));
    await pad.tool('pen', 'marker');
    await pad.click(p(600, 100));
    expect(await pad.colors(p(450, 50), p(450, 150), p(600, 100))).toEqual(['#cd0e66', '#ffffff', '#cd0e66']);
    await pad.events('change');

    await pad.tool('eraser');
    expect(await gesture(pad, p(450, 350), p(450, 450))).toEqual({ s: [START.strokes.s, undefined] });
    expect(Object.keys(await gesture(pad, p(40, 200), p(350, 200)))).toEqual(['a', 'b']);
  });

  test('the pan tool moves the view and not the document', async () => {
    const pad = await open();
    await pad.tool('pan');
    await pad.drag('a', p(160, 230));
    expect([await pad.call('getViewport'), await pad.events('change')]).toEqual([
      { x: -60, y: -30, zoom: 1 },
      [],
    ]);
  });

  test('the text tool writes in place, as one change, and leaves nothing if nothing is typed', async () => {
    const pad = await open();
    await pad.tool('text');
    await pad.click(p(400, 100));
    await pad.press('Escape');
    await pad.click(p(400, 100));
    await pad.page.keyboard.type('r < 2 ');
    await pad.use('[data-format="bold"]');
    await pad.page.keyboard.type('cm');
    await pad.use('[data-format="done"]');
    const changes = await pad.events('change');
    expect(changes.map(added)).toEqual([
      [
        expect.objectContaining({
          name: 'text',
          x: 400,
          html: expect.stringMatching(/^r &lt; 2\s<b>cm<\/b>$/),
        }),
      ],
    ]);
    await pad.call('undo');
    expect(await pad.data()).toEqual(START);
  });

  test('a handle of a tile is dragged', async () => {
    const pad = await open({
      tiles: { bar: { name: 'fraction-bar', x: 100, y: 200, denominator: 4, count: 4, active: 1 } },
    });
    await pad.click('bar');
    expect(await gesture(pad, pad.handle('active'), p(325, 250))).toEqual({
      bar: [{ active: 1 }, { active: 3 }],
    });
  });
});

describe('fingers and pens', () => {
  const open = () => openPad(START, { view: [0, 0, 1], touch: true });
  /** On the page, beside the sidebar. */
  const finger = (id, x, y, radius = 5) => ({ id, x: x + 240, y, radiusX: radius, radiusY: radius });

  test('two fingers zoom about their middle, and pan', async () => {
    const pad = await open();
    await pad.fingers('touchStart', [finger(0, 450, 100)]);
    await pad.fingers('touchStart', [finger(0, 450, 100), finger(1, 550, 100)]);
    await pad.fingers('touchMove', [finger(0, 400, 200), finger(1, 600, 200)]);
    await pad.release();
    expect([await pad.call('getViewport'), await pad.events('change')]).toEqual([
      { x: 250, y: 0, zoom: 2 },
      [],
    ]);
  });

  test('a palm or a second finger does not disturb a drag or a stroke', async () => {
    const pad = await open();
    await pad.fingers('touchStart', [finger(0, 600, 500, 60)]);
    await pad.fingers('touchStart', [finger(0, 600, 500, 60), finger(1, 100, 200)]);
    await pad.fingers('touchMove', [finger(0, 620, 500, 60), finger(1, 100, 300)]);
    await pad.release();
    expect((await pad.tiles()).a).toEqual(square(100, 300));

    await pad.tool('pen');
    await pad.hold(p(400, 50), p(450, 50));
    await pad.fingers('touchStart', [finger(0, 450, 50), finger(1, 600, 300)]);
    await pad.fingers('touchMove', [finger(0, 500, 50), finger(1, 700, 400)]);
    await pad.release();
    expect(await pad.colors(p(490, 50), p(650, 350))).toEqual(['#3a3645', '#ffffff']);
    expect(await pad.call('getViewport')).toEqual({ x: 0, y: 0, zoom: 1 });
  });

  test('a cancelled pointer puts the tile back, and a long press opens no menu', async () => {
    const pad = await open();
    await pad.hold('a', p(200, 300));
    await pad.fingers('touchCancel', []);
    await expect.poll(() => pad.colors(p(100, 200), p(200, 300))).toEqual(['#0f82f2', '#ffffff']);
    expect(await pad.events('change')).toEqual([]);
    for (const selector of ['.stage', '[data-palette] >> nth=0'])
      expect(
        await pad
          .find(selector)
          .evaluate((element) =>
            element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
          ),
      ).toBe(false);
  });

  test('a release outside the frame ends the drag', async () => {
    const pad = await openPad(START, { view: [0, 0, 1] });
    await pad.page.evaluate(() => Object.assign(host.style, { height: '400px' }) && null);
    await pad.drag('a', p(100, 300), p(100, 550));
    await pad.page.mouse.move(500, 100);
    expect(await pad.events('change')).toEqual([{ a: [{ y: 200 }, { y: expect.toBeOneOf([300, 550]) }] }]);
  });

  test('a stroke of two hundred samples is stored in few points, and stays on its curve', async () => {
    const pad = await openPad({}, { view: [0, 0, 1] });
    await pad.tool('pen');
    const at = (i) => p(300 + 100 * Math.cos(i / 40), 300 + 100 * Math.sin(i / 40));
    const protocol = await pad.page.context().newCDPSession(pad.page);
    const send = (type, { x, y }) =>
      protocol.send('Input.dispatchMouseEvent', {
        type,
        x: x + 240,
        y,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        pointerType: 'pen',
      });
    await send('mousePressed', at(0));
    await Promise.all(Array.from({ length: 200 }, (_, i) => send('mouseMoved', at(i + 1))));
    await send('mouseReleased', at(200));
    const [{ points }] = Object.values((await pad.data()).strokes);
    expect(points.length).toBeLessThan(700);
    expect(await pad.colors(...[17, 63, 111, 177].map(at))).not.toContain('#ffffff');
  });
});

describe('snapping', () => {
  test('six triangles dragged roughly round a point close into an exact hexagon', async () => {
    // Each has its apex 21.65 px from its origin, and that apex belongs at the centre.
    const centre = p(400, 300);
    const rise = (25 * Math.sqrt(3)) / 2;
    const home = (i) =>
      p(centre.x - rise * Math.sin((i * Math.PI) / 3), centre.y + rise * Math.cos((i * Math.PI) / 3));
    const tiles = Object.fromEntries(
      [0, 1, 2, 3, 4, 5].map((i) => [
        `t${i}`,
        { name: 'polygon', shape: 'equ-triangle', rot: 60 * i, ...(i ? p(90 * i, 520) : home(0)) },
      ]),
    );
    const pad = await openPad({ tiles }, { view: [0, 0, 1] });
    for (const [i, miss] of [p(5, -4), p(-6, 3), p(2, 7), p(-4, -5), p(6, 4)].entries())
      await pad.drag(p(90 * (i + 1), 520), p(home(i + 1).x + miss.x, home(i + 1).y + miss.y));
    for (const [i, tile] of Object.values(await pad.tiles()).entries())
      expect(tile).toMatchObject({
        rot: 60 * i,
        x: expect.closeTo(home(i).x, 5),
        y: expect.closeTo(home(i).y, 5),
      });
  });

  test('the tolerance is in screen pixels, for edges and for the grid', async () => {
    const pad = await openPad(START, { view: [0, 100, 2] });
    const dropAt = async (to) => {
      await pad.drag('b', to);
      const { x, y } = (await pad.tiles()).b;
      return p(x, y);
    };
    expect(await dropAt(p(158, 222))).toEqual(p(158, 222));
    expect(await dropAt(p(154, 178))).toEqual(p(150, 178));
    await pad.call('setOptions', { grid: 'square-grid' });
    expect(await dropAt(p(303, 272))).toEqual(p(300, 275));
    await pad.call('setOptions', { noSnapping: true });
    expect(await dropAt(p(153, 202))).toEqual(p(153, 202));
  });
});
