import { expect, test } from 'vitest';
import { host, newPage, openPad, scriptUrl } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';

const view = [-50, -100, 1];
const options = { sidebarTiles: false, sidebarSettings: false };
const open = (tiles, settings) => openPad({ tiles }, { view, options, ...settings });
const said = async (pad, id) => (await pad.described())[id].description;
const to = (toTileId, toPort, fromPort = 'out') => ({ fromPort, toTileId, toPort });

test("dragging a geared clock's minute hand past 12 carries the hour, in one undo step", async () => {
  const pad = await open({ clock: { name: 'clock', x: 200, y: 200, h: 3, m: 45 } });
  await pad.drag({ x: 130, y: 200 }, { x: 200, y: 130 }, { x: 270, y: 200 }, { x: 200, y: 270 });
  expect(await pad.events('change')).toEqual([
    {
      clock: [
        { h: 3, m: 45 },
        { h: 4, m: 30, s: 0 },
      ],
    },
  ]);
  await pad.handle('minute').focus();
  await pad.press('ArrowRight');
  expect(await said(pad, 'clock')).toBe('clock showing 4:31');
  await pad.call('undo');
  await pad.call('undo');
  expect(await said(pad, 'clock')).toBe('clock showing 3:45');
});

test('a finger turns a hand, and holds a button through a wobble', async () => {
  const pad = await open(
    {
      clock: { name: 'clock', x: 200, y: 200, h: 12, m: 15, status: 'locked' },
      button: { name: 'logic-button' },
    },
    { touch: true },
  );
  await pad.drag({ x: 270, y: 200 }, { x: 200, y: 130 }, { x: 130, y: 200 });
  expect(await said(pad, 'clock')).toBe('clock showing 11:45');
  await pad.hold({ x: 28, y: 25 }, { x: 31, y: 27 });
  await expect.poll(() => said(pad, 'button')).toBe('push button, on');
  await pad.release();
  expect(await said(pad, 'button')).toBe('push button, off');
});

test('three dimes show a total of $0.30, and are exchanged for a quarter and a nickel', async () => {
  const pad = await open({ ...[100, 200, 300].map((x) => ({ name: 'currency', value: 0.1, x, y: 100 })) });
  await pad.select('0', '1', '2');
  await pad.find('.action-bar').getByText('$0.30').waitFor();
  await pad.action('merge-tiles');
  expect(Object.values(await pad.tiles()).map(({ value }) => value)).toEqual([0.25, 0.05]);
});

test('a selected knight shows its moves, captures where it is dropped, and goes where it is sent', async () => {
  const piece = (kind, dark, x, y) => ({ name: 'chess-piece', piece: kind, dark, x, y });
  const pad = await open({
    board: { name: 'chess-board' },
    knight: piece('n', false, 25, 375),
    rook: piece('r', true, 75, 275),
    pawn: piece('p', false, 125, 325),
  });
  await pad.hold('knight', { x: 200, y: 100 }, { x: 90, y: 260 });
  expect(await said(pad, 'board')).toMatch(/Moves: b3$/);
  await pad.release();
  expect(await said(pad, 'board')).toBe(
    'chessboard with white knight on b3 and white pawn on c2. Moves: a5, c5, d4, d2, a1, c1',
  );
  await pad.click({ x: 175, y: 325 });
  expect([(await pad.tiles()).knight, await pad.selection()]).toMatchObject([{ x: 175, y: 325 }, ['knight']]);
  await pad.press('ArrowUp');
  expect(await said(pad, 'board')).toMatch('white knight on d3');
  await pad.action('move-to', 'h8');
  expect(await said(pad, 'board')).toMatch(/Moves: f7, g6$/);
});

test('a circuit is wired by hand, and its button works while it is held by pointer or key', async () => {
  const pad = await open({
    lever: { name: 'logic-switch', x: 0, y: 0 },
    button: { name: 'logic-button', x: 0, y: 150, status: 'locked', cables: [to('gate', 'b')] },
    gate: { name: 'logic-gate', x: 250, y: 50, gate: 'and' },
    bulb: { name: 'logic-bulb', x: 450, y: 50 },
  });
  await pad.drag({ x: 100, y: 25 }, { x: 250, y: 62 });
  await pad.drag({ x: 350, y: 75 }, 'bulb');
  await pad.click({ x: 40, y: 25 });
  expect(await pad.events('change')).toHaveLength(3);
  expect(await pad.selection()).toEqual([]);
  await pad.hold({ x: 30, y: 175 });
  expect([await said(pad, 'bulb'), await pad.colors({ x: 515, y: 75 })]).toEqual([
    'light bulb, on',
    ['#ffd43b'],
  ]);
  await pad.release();
  expect(await said(pad, 'bulb')).toBe('light bulb, off');

  await pad.tile('button').focus();
  await pad.press('Enter');
  await pad.page.keyboard.down(' ');
  expect(await said(pad, 'bulb')).toBe('light bulb, on');
  await pad.page.keyboard.up(' ');
  expect([await said(pad, 'bulb'), await pad.events('change')]).toEqual(['light bulb, off', []]);
});

const COUNTER = {
  beat: { name: 'logic-metronome', bpm: 600, cables: [to('ones', 'clk')] },
  ones: {
    name: 'logic-gate',
    gate: 'd',
    x: 150,
    cables: [to('ones', 'd', 'not-out'), to('twos', 'clk', 'not-out'), to('display', '1')],
  },
  twos: { name: 'logic-gate', gate: 'd', x: 300, cables: [to('twos', 'd', 'not-out'), to('display', '2')] },
  display: { name: 'logic-display', x: 450 },
};

test('a metronome and a live clock run without making changes, and rest while the pad is hidden', async () => {
  const pad = await open({
    ...COUNTER,
    clock: { name: 'clock', clock: 'live', showSeconds: true, y: 300, x: 100 },
  });
  await pad.click({ x: 62, y: 18 });
  // The frame notes each number, since a poll could miss one.
  const seen = await pad.tile('display').evaluate(
    (element) =>
      new Promise((done) => {
        const labels = new Set();
        new MutationObserver(() => labels.add(element.ariaLabel).size === 4 && done([...labels])).observe(
          element,
          {
            attributes: true,
          },
        );
      }),
  );
  expect(seen.sort()).toEqual([0, 1, 2, 3].map((count) => `number display, ${count}`));
  const first = await said(pad, 'clock');
  await expect.poll(() => said(pad, 'clock')).not.toBe(first);
  expect(await pad.events('change')).toEqual([{ beat: [{}, { running: true }] }]);

  const display = (value) =>
    pad.page.evaluate((to) => (document.querySelector('#host').style.display = to), value);
  /** Whether the pad sets a timer while the frame's own timer, longer than a tick, runs out. */
  const isTicking = () =>
    pad.page.frames()[1].evaluate(async () => {
      const real = setTimeout;
      let count = 0;
      window.setTimeout = (...args) => ++count && real(...args);
      await new Promise((done) => real(done, 200));
      window.setTimeout = real;
      return count > 0;
    });
  await expect.poll(isTicking).toBe(true);
  await display('none');
  await expect.poll(isTicking).toBe(false);
  await display('');
  await expect.poll(isTicking).toBe(true);
  await pad.call('undo');
  expect(await said(pad, 'beat')).toMatch('stopped');
});

/** A pad whose frame notes every audio context, and every oscillator with its times, and can hear its output. */
async function openAudible(tiles) {
  const page = await newPage({ fresh: true });
  await page.addInitScript(() => {
    window.audio = { contexts: 0, notes: [], loudest: 0 };
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        audio.contexts++;
      }
    };
    const { start, stop } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (time) {
      this.note = { hertz: Math.round(this.frequency.value), start: time };
      audio.notes.push(this.note);
      start.call(this, time);
    };
    OscillatorNode.prototype.stop = function (time) {
      this.note.stop = time;
      stop.call(this, time);
    };
    DynamicsCompressorNode.prototype.connect = function (destination) {
      const analyser = new AnalyserNode(this.context);
      const samples = new Float32Array(2048);
      for (const next of [analyser, destination]) AudioNode.prototype.connect.call(this, next);
      setInterval(() => {
        analyser.getFloatTimeDomainData(samples);
        audio.loudest = Math.max(audio.loudest, ...samples);
      }, 20);
    };
  });
  await page.goto(host.serve(padPage(scriptUrl())));
  const pad = new Driver(page);
  await pad.create({ initial: { tiles }, ...options });
  await pad.call('setViewport', ...view);
  return [pad, () => page.frames()[1].evaluate(() => audio)];
}

test('a speaker waits for a gesture, a piano sounds while a key is down, and both obey the options', async () => {
  const [pad, heard] = await openAudible({
    lever: { name: 'logic-switch', state: true, cables: [to('speaker', 'in')] },
    speaker: { name: 'logic-speaker', x: 200 },
    piano: { name: 'piano', y: 150 },
  });
  const sounding = async () => (await heard()).notes.filter((note) => !note.stop).map(({ hertz }) => hertz);
  const whileHolding = async (place) => {
    await pad.hold(place);
    await pad.settled();
    return sounding().finally(() => pad.release());
  };
  const middleC = { x: 25, y: 300 };
  const cSharp = { x: 50, y: 220 };
  expect((await heard()).contexts).toBe(0);
  await pad.click({ x: 600, y: 50 });
  expect(await sounding()).toEqual([440]);
  await expect.poll(async () => (await heard()).loudest).toBeGreaterThan(0.02);
  expect([await whileHolding(middleC), await whileHolding(cSharp)]).toEqual([
    [440, 262],
    [440, 277],
  ]);
  await pad.call('setOptions', { noMusic: true });
  expect(await whileHolding(middleC)).toEqual([440]);
  await pad.call('setOptions', { noMusic: false, noAudio: true });
  expect(await whileHolding(middleC)).toEqual([]);
});

test('a track schedules three fraction bars, shows that it plays, and changes nothing', async () => {
  const bar = (x, y, denominator) => ({ name: 'fraction-bar', x, y, denominator, size: 4 });
  const [pad, heard] = await openAudible({
    song: { name: 'song', width: 600, height: 150, colSize: 50, bpm: 240, loops: 0 },
    halves: bar(0, 100, 2),
    whole: bar(200, 50, 1),
    quarters: bar(400, 0, 4),
  });
  await pad.call('select', 'song');
  await pad.click({ x: -25, y: -25 });
  await expect.poll(() => pad.handle('play').getAttribute('aria-label')).toBe('Stop');
  await expect.poll(async () => (await heard()).notes.length).toBeGreaterThanOrEqual(8);
  await pad.click({ x: -25, y: -25 });
  await expect.poll(() => pad.handle('play').getAttribute('aria-label')).toBe('Play');
  const { notes } = await heard();
  // A bar of 200 px is four beats, which is a second. The last note begins the second loop.
  expect(
    notes.slice(0, 8).map(({ hertz, start }) => [hertz, Number((start - notes[0].start).toFixed(4))]),
  ).toEqual([
    [262, 0],
    [262, 0.5],
    [294, 1],
    [330, 2],
    [330, 2.25],
    [330, 2.5],
    [330, 2.75],
    [262, 3],
  ]);
  expect(await pad.events('change')).toEqual([]);
});
