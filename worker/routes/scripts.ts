import { type Context, Hono } from 'hono';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';
import * as v from 'valibot';
import { ASSET_HEADERS, type Release } from '../../core/protocol/release.ts';
import type { App } from '../env.ts';
import { operation } from '../operation.ts';
import { findEarlierAsset } from '../releases/assets.ts';
import { findRelease, localeIn, releaseFile } from '../releases/versions.ts';

const SCRIPT = /^polypad(?:-([a-z]+(?:[-_][a-z\d]+)*?))?-v(\d[\d.]*)\.(m?js)$/i;

/** A lesson also holds pads, and may play sound and video. */
const LESSON_POLICY = "; frame-src 'self'; media-src *";

async function script(
  c: Context<App>,
  version: string,
  locale: string,
  extension: string,
): Promise<Response> {
  const { release, caching } = await findRelease(c.env, version);
  const file = await releaseFile(
    c.env,
    release,
    `sdk/${await localeIn(c.env, release, locale)}.${extension}`,
  );
  return c.body(file, 200, { 'Content-Type': 'text/javascript; charset=utf-8', 'Cache-Control': caching });
}

export const scripts = new Hono<App>()
  .get('/api/latest/:file{polypad\\.m?js}', etag(), (c) =>
    script(c, 'latest', c.req.query('lang') || 'en', c.req.param('file').slice('polypad.'.length)),
  )
  .get('/api/:file', etag(), (c) => {
    const [, locale = 'en', version, extension] = SCRIPT.exec(c.req.param('file')) ?? [];
    return version && extension ? script(c, version, locale, extension.toLowerCase()) : c.notFound();
  })
  .on('GET', ['/embed/:version/:locale', '/lesson/:version/:locale'], etag(), async (c) => {
    const page = c.req.path.split('/')[1];
    const { release } = await findRelease(c.env, c.req.param('version'));
    const code = await localeIn(c.env, release, c.req.param('locale'));
    return c.body(await releaseFile(c.env, release, `${page}/${code}.txt`), 200, {
      'Content-Type': 'text/html; charset=utf-8',
      // Short, so that a rebuilt local service is not framed with chunks that have gone.
      'Cache-Control': 'no-cache',
      'Content-Security-Policy':
        (release.locales[code]?.policy ?? '') + (page === 'lesson' ? LESSON_POLICY : ''),
      'Referrer-Policy': 'no-referrer',
    });
  })
  // The newest release's files are static assets, and never get this far.
  .get('/assets/:hash{[0-9a-f]+}/:path{.+}', async (c) => {
    const { hash, path } = c.req.param();
    const asset = await findEarlierAsset(c.env, `assets/${hash}`, path);
    return asset
      ? c.body(asset.content, 200, {
          ...ASSET_HEADERS,
          'Cache-Control': asset.caching,
          'Content-Type': getMimeType(path) ?? 'application/octet-stream',
        })
      : c.notFound();
  });

function hashesByAddress({ locales }: Release, version: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(locales).flatMap(([code, hashes]) =>
      (['js', 'mjs'] as const).map((extension) => [
        `/api/polypad-${code}-v${version}.${extension}`,
        hashes[extension],
      ]),
    ),
  );
}

export const integrity = operation({
  method: 'get',
  path: '/api/v1/releases/{version}',
  summary: 'The integrity hashes of a release’s scripts. The version may be "latest".',
  answers: {
    200: ['By address', v.object({ version: v.string(), integrity: v.record(v.string(), v.string()) })],
  },
  problems: [404],
  async handle(c) {
    const { release, caching, standsInFor } = await findRelease(c.env, c.req.param('version') ?? '');
    // A caller looks up the address that it has pinned, so that address needs the hash of what it now serves.
    const hashes = {
      ...hashesByAddress(release, release.version),
      ...(standsInFor && hashesByAddress(release, standsInFor)),
    };
    return c.json({ version: release.version, integrity: hashes }, 200, { 'Cache-Control': caching });
  },
});
