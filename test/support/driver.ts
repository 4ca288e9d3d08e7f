import { PNG } from 'pngjs';

const EVENTS = 'change selection viewport move options grid export score warning error'.split(' ');

let lastMark = 0xa00000;

export const padPage = (scriptUrl) =>
  `<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><script src="${scriptUrl}"></script><div id="host" style="height:100vh"></div>`;

/**
 * Works the pad `window.pad` of a page: as its host, and as a user with a real pointer and keys.
 * A place is a point in canvas coordinates, a tile's id, or a locator in the frame.
 */
export class Driver {
  constructor(page, touch = false) {
    this.page = page;
    this.touch = touch;
    this.frame = page.frameLocator('iframe');
  }

  /** Creates the pad in `#host`, and records its events. */
  async create(options = {}) {
    await this.page.evaluate(
      async ([json, names]) => {
        window.pad = Polypad.create('#host', JSON.parse(json));
        window.events = [];
        for (const name of names)
          pad.on(name, (event) =>
            events.push([
              name,
              event instanceof Error ? { code: event.code, message: event.message } : event,
            ]),
          );
        await pad.ready;
      },
      [JSON.stringify(options), EVENTS],
    );
  }

  /** Calls a method of the pad, and waits until the frame shows the outcome. */
  call(method, ...args) {
    return this.page.evaluate(
      async ([name, given]) => {
        await pad.settled();
        const result = await pad[name](...given);
        await pad.settled();
        return result;
      },
      [method, args],
    );
  }

  /** Twice, because what the frame sent may have made the host answer. */
  settled = () => this.page.evaluate(() => pad.settled().then(() => pad.settled()));
  data = () => this.call('serialize');
  tiles = async () => (await this.data()).tiles;
  selection = () => this.call('getSelection');
  described = async () => (await this.call('describe')).tiles;
  find = (selector) => this.frame.locator(selector);
  tile = (id) => this.find(`[data-tile="${id}"]`);
  handle = (id) => this.find(`[data-handle="${id}"]`);

  /** The events of this name since the last time they were asked for. */
  async events(name) {
    await this.settled();
    return this.page.evaluate((wanted) => {
      const found = events.filter(([other]) => other === wanted).map(([, event]) => event);
      window.events = events.filter(([other]) => other !== wanted);
      return found;
    }, name);
  }

  /** Where a place is on the host's page. Locators cost many round trips, so they are the last resort. */
  async locate(place) {
    const { corner, view } = await this.page.evaluate(async () => {
      await pad.settled();
      await pad.settled();
      const { x, y } = document.querySelector('iframe').getBoundingClientRect();
      return { corner: { x, y }, view: pad.getViewport() };
    });
    const isPoint = 'x' in Object(place);
    const selector = isPoint ? '.stage' : typeof place === 'string' && `[data-tile="${place}"]`;
    const [frame] = this.page.mainFrame().childFrames();
    const { x, y, width, height } =
      (selector &&
        (await frame.evaluate(
          (wanted) => document.querySelector(wanted)?.getBoundingClientRect().toJSON(),
          selector,
        ))) ||
      (await (selector ? this.find(selector) : place).evaluate((element) => {
        if (element.closest('.palette')) element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
        return element.getBoundingClientRect().toJSON();
      }));
    const within = isPoint
      ? { x: (place.x - view.x) * view.zoom, y: (place.y - view.y) * view.zoom }
      : { x: width / 2, y: height / 2 };
    return { x: corner.x + x + within.x, y: corner.y + y + within.y };
  }

  /** Sends the fingers that are on the screen now, in page coordinates. */
  async fingers(type, touchPoints) {
    this.protocol ??= await this.page.context().newCDPSession(this.page);
    await this.protocol.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  /** Presses at the first place and moves through the others, without letting go. */
  async hold(...places) {
    const points = [];
    for (const place of places) points.push(await this.locate(place));
    if (this.touch) await this.fingers('touchStart', [points[0]]);
    else await this.page.mouse.move(points[0].x, points[0].y).then(() => this.page.mouse.down());
    for (const [i, to] of points.slice(1).entries()) {
      for (const share of [0.5, 1]) {
        const [x, y] = ['x', 'y'].map((axis) => points[i][axis] + (to[axis] - points[i][axis]) * share);
        await (this.touch ? this.fingers('touchMove', [{ x, y }]) : this.page.mouse.move(x, y));
      }
    }
  }

  async release() {
    await (this.touch ? this.fingers('touchEnd', []) : this.page.mouse.up());
    // A touch is acknowledged before the frame has handled it.
    if (this.touch)
      await this.find('body').evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
    await this.settled();
  }

  async drag(...places) {
    await this.hold(...places);
    await this.release();
  }

  async click(place, { shift = false } = {}) {
    if (shift) await this.page.keyboard.down('Shift');
    await this.drag(place);
    if (shift) await this.page.keyboard.up('Shift');
  }

  async doubleClick(place) {
    const { x, y } = await this.locate(place);
    await this.page.mouse.dblclick(x, y);
    await this.settled();
  }

  /** Clicks the first tile, and the others with Shift. */
  async select(...places) {
    for (const [index, place] of places.entries()) await this.click(place, { shift: index > 0 });
  }

  /** Each key waits for the outcome of the last, as a user does. */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      // Tab takes a moment to carry the focus from one process to the other. At the page's end it never arrives.
      for (let asks = 0; key.endsWith('Tab') && asks < 100 && !(await this.hasFocus()); ) asks++;
      await this.settled();
    }
  }

  /** Whether an element has it, on the page or in the frame. */
  async hasFocus() {
    const focused = () => document.activeElement.tagName;
    const tag = await this.page.evaluate(focused);
    return (
      (tag === 'IFRAME' ? await this.page.mainFrame().childFrames()[0].evaluate(focused) : tag) !== 'BODY'
    );
  }

  /** Presses a control of the chrome. */
  async use(selector) {
    await (this.touch ? this.find(selector).tap() : this.find(selector).click());
    await this.settled();
  }

  async tool(id, variant = undefined) {
    await this.use(`[data-tool="${id}"]`);
    if (variant) await this.use(`[data-variant="${variant}"]`);
  }

  /** Uses an action of the action bar or its menu. A value is typed or chosen. */
  async action(id, value = undefined) {
    const selector = `[data-action="${id}"]`;
    await this.settled();
    await this.find('.action-bar, [data-unfold]').waitFor();
    if (await this.find('[data-unfold]').count()) await this.use('[data-unfold]');
    if (!(await this.find(selector).count())) await this.use('[data-more]');
    const folded = '[data-menu-section][aria-expanded="false"]';
    while (!(await this.find(selector).count()) && (await this.find(folded).count()))
      await this.use(`${folded} >> nth=0`);
    if (value === undefined) return this.use(selector);
    if (await this.find(`${selector} select`).count())
      await this.find(`${selector} select`).selectOption(String(value));
    else {
      await this.find(`${selector} input`).fill(String(value));
      await this.page.keyboard.press('Enter');
    }
    await this.settled();
  }

  /** The colours on the screen at these places, as `#rrggbb`. */
  async colors(...places) {
    const points = [];
    for (const place of places) points.push(await this.locate(place));
    const image = await this.screenshot();
    return points.map(({ x, y }) => colorAt(image, x, y));
  }

  /**
   * The page, with all that the frame has painted so far. A screenshot waits for the host's process alone, and may hold
   * an older picture of the frame. So the frame marks its corner pixel, and the first screenshot with that mark counts.
   */
  async screenshot() {
    this.protocol ??= await this.page.context().newCDPSession(this.page);
    const corner = await this.page.evaluate(async () => {
      await pad.settled();
      return document.querySelector('iframe').getBoundingClientRect().toJSON();
    });
    const mark = `#${(++lastMark).toString(16)}`;
    const [frame] = this.page.mainFrame().childFrames();
    const pixel = await frame.evaluateHandle((color) => {
      const element = document.body.appendChild(document.createElement('div'));
      element.style.cssText = `position:fixed;left:0;top:0;width:1px;height:1px;z-index:99999;background:${color}`;
      return element;
    }, mark);
    for (let tries = 0; tries < 200; tries++) {
      const { data } = await this.protocol.send('Page.captureScreenshot', { optimizeForSpeed: true });
      const image = PNG.sync.read(Buffer.from(data, 'base64'));
      if (colorAt(image, corner.x, corner.y) !== mark) continue;
      await pixel.evaluate((element) => element.remove());
      // The mark gives way to the colour beside it.
      const start = 4 * (Math.floor(corner.y) * image.width + Math.floor(corner.x));
      image.data.copyWithin(start, start + 4, start + 8);
      return image;
    }
    throw new Error('The corner of the frame is not on the screen.');
  }
}

export function colorAt({ data, width }, x, y) {
  const start = 4 * (Math.floor(y) * width + Math.floor(x));
  return `#${data.subarray(start, start + (data[start + 3] === 255 ? 3 : 4)).toString('hex')}`;
}
