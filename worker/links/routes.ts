import { type Context, Hono } from 'hono';
import { localeFor } from '../../core/locales/catalogues.ts';
import type { LinkSettings } from '../../core/protocol/link.ts';
import { roomIdOf } from '../../core/protocol/room/token.ts';
import type { App } from '../env.ts';
import { Problem } from '../problem.ts';
import { findRoomAccess } from '../rooms/access.ts';
import { languageOf, linkPage, PRIVATE_HEADERS } from './page.ts';
import { oEmbedOf, previewTags, type SharedRoom } from './preview.ts';
import { readLinkSettings } from './settings.ts';

const ROOM_PATHS = ['/room', '/room/'];

async function findSharedRoom(
  c: Context<App>,
  url: URL,
  settings: LinkSettings,
): Promise<(SharedRoom & { mayEdit: boolean }) | undefined> {
  const { token = '' } = settings;
  const access = await findRoomAccess(c, token);
  if (!access) return undefined;
  const title = access.title || localeFor(languageOf(c, settings)).t('host.title');
  return { url, token, title, id: access.id, mayEdit: access.role !== 'view' };
}

const viewPage = (c: Context<App>): Response =>
  linkPage(c, readLinkSettings(new URL(c.req.url).search), { script: 'view' });

async function roomPage(c: Context<App>): Promise<Response> {
  const url = new URL(c.req.url);
  const settings = readLinkSettings(url.search);
  if (!roomIdOf(settings.token ?? ''))
    return linkPage(c, settings, { failure: 'link.badToken', status: 400 });
  try {
    const room = await findSharedRoom(c, url, settings);
    if (!room) return linkPage(c, settings, { failure: 'link.erased', status: 404 });
    const readOnly = settings.readOnly || !room.mayEdit;
    return linkPage(
      c,
      { ...settings, readOnly },
      { script: 'room', title: room.title, head: previewTags(room) },
    );
  } catch (error) {
    // A person is reading this, so even a fault of the service gets a page and not JSON.
    const problem = error instanceof Problem ? error : undefined;
    if (!problem) c.error = error as Error;
    if (problem?.retrySeconds) c.header('Retry-After', String(problem.retrySeconds));
    return linkPage(c, settings, { failure: 'link.busy', status: problem?.status ?? 500 });
  }
}

function maxSide(c: Context<App>, name: string): number {
  const given = c.req.query(name);
  const side = given ? Math.floor(Number(given)) : Number.POSITIVE_INFINITY;
  if (side >= 1) return side;
  throw new Problem(400, `${name} must be a number, at least 1.`);
}

async function oEmbed(c: Context<App>): Promise<Response> {
  if ((c.req.query('format') || 'json') !== 'json') throw new Problem(501, 'The only format is json.');
  const given = c.req.query('url');
  if (!given) throw new Problem(400, 'url is missing. It must be the link of a room.');
  const max = { width: maxSide(c, 'maxwidth'), height: maxSide(c, 'maxheight') };
  const url = URL.parse(given);
  const isRoomLink = url?.origin === new URL(c.req.url).origin && ROOM_PATHS.includes(url.pathname);
  const room = isRoomLink && (await findSharedRoom(c, url, readLinkSettings(url.search)));
  if (!room) throw new Problem(404, 'url is not the link of a room of this service.');
  return c.json(oEmbedOf(room, max), 200, PRIVATE_HEADERS);
}

export const linkRoutes = new Hono<App>()
  // Some mail programs turn the `#` into `%23`. The page's script still finds the document.
  .on('GET', ['/view', '/view/', '/:page{view%23.*}'], viewPage)
  .on('GET', ROOM_PATHS, roomPage)
  .get('/oembed', oEmbed);
