// Pads in a room, each in a browser profile of its own.
import { onTestFinished } from 'vitest';
import { newPage, scriptUrl } from './browser.ts';
import { Driver, padPage } from './driver.ts';
import { startHost } from './host.ts';
import { post, service } from './http.ts';

export async function makeRoom(document) {
  const { id, tokens } = await (await post('rooms', document)).json();
  const request = (method) =>
    fetch(`${service}/api/v1/rooms/${id}`, { method, headers: { Authorization: `Bearer ${tokens.owner}` } });
  return {
    tokens,
    stored: async () => (await (await request('GET')).json()).document,
    erase: () => request('DELETE'),
  };
}

/** Stands between a pad and its room, so that the socket can be watched, and cut while pages still load. */
class Wire {
  isCut = false;
  /** The messages that the pad has sent. */
  sent = [];

  attach(pad) {
    if (this.isCut) return pad.close({ code: 1011 });
    this.pad = pad;
    this.room = pad.connectToServer();
    pad.onMessage((text) => {
      if (text !== 'ping') this.sent.push(JSON.parse(text));
      this.room.send(text);
    });
  }

  async cut(code = 1011) {
    this.isCut = true;
    await this.pad.close({ code });
    await this.room.close();
  }
}

export class RoomPad extends Driver {
  async join(options) {
    await this.page.evaluate(async (given) => {
      window.pad = Polypad.create('#host', given);
      window.events = [];
      for (const name of ['change', 'remote', 'status', 'presence', 'error'])
        pad.on(name, (event) => events.push([name, event instanceof Error ? { code: event.code } : event]));
      await pad.ready;
      pad.setViewport(0, 0, 1);
    }, options);
  }

  saved = () => this.page.evaluate(() => pad.saved());
  status = () => this.find('.room-bar [role="status"]').textContent();

  /** Lets the pad connect again, and tells the frame so, as a browser does. */
  async goOnline() {
    this.wire.isCut = false;
    await this.find('body').evaluate(() => dispatchEvent(new Event('online')));
    await this.saved();
  }
}

/** Opens a pad on a site of its own. With `wired`, its socket can be watched and cut. */
export async function openRoomPad(options, { wired = false, locale = 'en', headers, ...settings } = {}) {
  const [site, page] = await Promise.all([
    startHost(),
    newPage({ size: [800, 520], fresh: wired, ...settings }),
  ]);
  onTestFinished(() => site.stop());
  const pad = new RoomPad(page, settings.touch);
  if (wired) {
    pad.wire = new Wire();
    await page.routeWebSocket(/socket$/, (socket) => pad.wire.attach(socket));
  }
  await page.goto(site.serve(padPage(scriptUrl(undefined, locale)), headers));
  if (options) await pad.join({ sidebarTiles: false, ...options });
  return pad;
}
