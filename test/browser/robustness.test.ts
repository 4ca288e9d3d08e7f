import { expect, test } from 'vitest';
import { seededRandom } from '../../core/base/random.ts';
import { openPad } from '../support/browser.ts';
import { fixture } from '../support/scene.ts';

const KEYS =
  'Escape Enter Tab Delete r Shift+R c v v v p e t g x Control+a Control+z Control+y Control+g Control+c Control+v ArrowLeft ArrowDown Shift+ArrowUp + -'.split(
    ' ',
  );
/** Those that would leave the page, or wait for the system. */
const CONTROLS =
  ':is(.action-bar, .tool-dock, .popover) button:not([data-tool="image"], [data-action*="csv"]), .controls button';

test.each(['first', 'second'])(
  'a seeded run of gestures and keys never throws, and undoes to the start (%s)',
  { timeout: 200_000 },
  async (seed) => {
    const random = seededRandom(`${process.env.FC_SEED ?? ''}${seed}`);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const pad = await openPad(fixture('fractions-lesson'), {
      options: { bindKeyboardEvents: true, settings: false, seed },
    });
    const { mouse, keyboard } = pad.page;
    // A fault in work that was awaited reaches the console, and not the page's error handlers.
    const faults = [];
    pad.page.on(
      'console',
      (message) =>
        message.type() === 'warning' && /Error/.test(message.text()) && faults.push(message.text()),
    );
    const start = await pad.data();
    const anywhere = () => [260 + 800 * random(), 20 + 580 * random()];
    const middleOf = (selector) =>
      pad.find(selector).evaluateAll((all, share) => {
        const element = all[Math.floor(share * all.length)];
        if (element?.dataset.entry) element.scrollIntoView({ block: 'nearest' });
        const box = element?.getBoundingClientRect();
        return box && [box.x + box.width / 2, box.y + box.height / 2];
      }, random());

    async function drag(from, interruption = undefined) {
      await mouse.move(...(from ?? anywhere()));
      await mouse.down();
      await mouse.move(...anywhere());
      await interruption?.();
      await mouse.up();
    }
    const key = () => keyboard.press(pick(KEYS));
    const click = async (selector) => mouse.click(...((await middleOf(selector)) ?? anywhere()));
    const moves = [
      key,
      key,
      () => drag(anywhere()),
      () => click('[data-tile]'),
      () => click(CONTROLS),
      () => click(CONTROLS),
      async () => drag(await middleOf('[data-tile]')),
      async () => drag(await middleOf('[data-tile]'), key),
      async () => drag(await middleOf('.controls button')),
      async () => drag(await middleOf('[data-entry]')),
    ];
    for (let i = 0; i < 120; i++) await pick(moves)();
    await pad.call('setTool', 'move');

    const changes = await pad.events('change');
    expect(changes.length).toBeGreaterThan(15);
    await pad.page.evaluate((count) => {
      for (let i = 0; i < count; i++) pad.undo();
    }, changes.length);
    expect(await pad.data()).toEqual(start);
    expect(Object.keys(await pad.described())).toEqual(Object.keys(start.tiles));
    expect(faults).toEqual([]);
  },
);

test.each([
  [1280, 800, false],
  [800, 500, false],
  [800, 500, true],
  [360, 480, false],
  [360, 480, true],
])(
  'at %i × %i, with large buttons: %s, no bar overlaps another or leaves the frame',
  async (width, height, largeUI) => {
    const lesson = fixture('fractions-lesson');
    const pad = await openPad({ ...lesson, options: { largeUI } }, { size: [width, height] });
    async function expectTidy(selector) {
      await pad.settled();
      const boxes = await pad
        .find(selector)
        .evaluateAll((all) =>
          all.map((element) => ({ name: element.className, ...element.getBoundingClientRect().toJSON() })),
        );
      const overlap = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.length).toBeGreaterThan(0);
      expect(
        boxes.filter(
          (box) =>
            box.left < 0 ||
            box.top < 0 ||
            box.right > width ||
            box.bottom > height ||
            boxes.some((other) => overlap(box, other)),
        ),
      ).toEqual([]);
    }
    const bars = '.sidebar, .workspace .bar, .controls .dot, .controls .rotate';
    await pad.click('pie');
    await pad.find('.action-bar').waitFor();
    await expectTidy('.sidebar, .workspace .bar');
    if (!largeUI) await expectTidy('.action-bar, .controls .dot, .controls .rotate');
    await pad.use('[data-more]');
    await expectTidy('.popover');
    await pad.press('Escape');
    await pad.tool('pen');
    await expectTidy(bars);
    await pad.use('[data-sidebar="close"]');
    await expectTidy(bars);
  },
);
