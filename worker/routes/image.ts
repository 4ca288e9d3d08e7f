import type { Context } from 'hono';
import * as v from 'valibot';
import { looseName, looseNumber } from '../../core/base/loose.ts';
import { MEDIA_TYPES } from '../../core/document/image-request.ts';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../../core/document/limits.ts';
import type { Warning } from '../../core/document/types.ts';
import { loadImages } from '../../core/render/images.ts';
import { sceneFor } from '../../core/render/open.ts';
import { renderThumbnail } from '../../core/render/thumbnail.ts';
import { readViewBox } from '../../core/render/view-box.ts';
import { type App, buildId, type Env } from '../env.ts';
import { sha256 } from '../hash.ts';
import { consume, documentInBody, documentInQuery } from '../input.ts';
import { type Operation, operation } from '../operation.ts';
import { Problem } from '../problem.ts';
import { imageFetcher } from '../render/remote-images.ts';
import { rendererFor } from '../render/renderer.ts';
import { locale } from '../schemas.ts';
import { inTurn, LARGE_DOCUMENT_BYTES } from '../turns.ts';

const side = v.optional(
  v.pipe(
    v.string(),
    v.transform((text: string): unknown => looseNumber(text)),
    v.number('must be a number, at least 1.'),
    v.minValue(1, 'must be a number, at least 1.'),
    v.maxValue(MAX_IMAGE_SIDE, 'is more than the limit of 4,096 px a side.'),
    v.description('In px. With neither side, 600 × 400. With one, the other follows the content.'),
  ),
);

const imageQuery = v.object({
  type: v.optional(
    v.pipe(
      v.string(),
      v.transform((type) => looseName(type)?.replace('jpeg', 'jpg')),
      v.picklist(['png', 'jpg', 'svg'], 'must be png, jpg or svg.'),
    ),
    'png',
  ),
  width: side,
  height: side,
  viewBox: v.optional(
    v.pipe(
      v.string(),
      v.check(
        (text) => !!readViewBox(text),
        'must be four numbers, x,y,width,height, with a width and height of at least 1.',
      ),
      v.description('x,y,width,height: exactly this region, without a margin'),
    ),
  ),
  locale,
});
type ImageQuery = v.InferOutput<typeof imageQuery>;

const SHARED_CACHE_SECONDS = 86_400;
const CALLER_CACHE_SECONDS = 3600;
const LARGE_PICTURE_PIXELS = 1_000_000;

/** Returns the first few warnings as JSON that is safe in a header, whatever the document's ids hold. */
function warningsHeader(warnings: Warning[]): string {
  const short = warnings
    .slice(0, 5)
    .map(({ path, message }) => ({ path: path.slice(0, 60), message: message.slice(0, 160) }));
  return JSON.stringify(short).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The response has no ETag if an image failed to load, since another try might succeed. */
async function draw(
  env: Env,
  bytes: Uint8Array,
  { type, width, height, viewBox, locale: code }: ImageQuery,
  etag: string,
): Promise<Response> {
  const reading = consume(bytes);
  const scene = await sceneFor(reading, code);
  const fetcher = imageFetcher(env);
  const images = await loadImages(scene, fetcher.fetch);
  const body = await renderThumbnail(
    scene,
    type,
    { width, height, viewBox: viewBox ? readViewBox(viewBox) : undefined },
    rendererFor(env, images.data),
  );
  const warnings = [...images.warnings, ...reading.warnings, ...scene.warnings()];
  return new Response(body, {
    headers: {
      'Content-Type': MEDIA_TYPES[type],
      'Content-Security-Policy': "default-src 'none'; img-src data:",
      ...(fetcher.failed
        ? { 'Cache-Control': 'no-store' }
        : { 'Cache-Control': `max-age=${SHARED_CACHE_SECONDS}`, ETag: etag }),
      ...(warnings.length && { 'Polypad-Warnings': warningsHeader(warnings) }),
    },
  });
}

/** The key has been checked by now, so the cache never answers a caller who could not have drawn the picture. */
async function respond(c: Context<App>, bytes: Uint8Array, query: ImageQuery): Promise<Response> {
  const { type, width, height, viewBox, locale: code } = query;
  if ((width ?? 1) * (height ?? 1) > MAX_IMAGE_PIXELS)
    throw new Problem(400, `width × height, ${width} × ${height}, is more than the limit of 8 megapixels.`);
  const hash = await sha256(
    JSON.stringify([buildId, c.env.IMAGE_ORIGINS, type, width, height, viewBox, code, await sha256(bytes)]),
  );
  const headers = {
    ETag: `"${hash.slice(0, 32)}"`,
    'Cache-Control': `private, max-age=${CALLER_CACHE_SECONDS}`,
  };
  if (c.req.header('If-None-Match')?.includes(headers.ETag)) return c.body(null, 304, headers);

  const cache = await caches.open('thumbnails');
  const address = new URL(`/thumbnails/${hash}`, c.req.url).href;
  let response = await cache.match(address);
  c.set('cache', response ? 'hit' : 'miss');
  if (!response) {
    const isLarge =
      bytes.length > LARGE_DOCUMENT_BYTES ||
      (width ?? height ?? 0) * (height ?? width ?? 0) > LARGE_PICTURE_PIXELS;
    response = await inTurn(isLarge, () => draw(c.env, bytes, query, headers.ETag));
    if (!response.headers.has('ETag')) return response;
    c.executionCtx.waitUntil(cache.put(address, response.clone()));
  }
  const answer = new Response(response.body, response);
  answer.headers.set('Cache-Control', headers['Cache-Control']);
  return answer;
}

const COMMON: Pick<Operation, 'path' | 'guard' | 'answers' | 'problems'> = {
  path: '/api/v1/image',
  guard: 'key',
  answers: {
    200: ['The picture, without hidden tiles or answers', Object.values(MEDIA_TYPES)],
    304: ['If-None-Match has its ETag'],
  },
  problems: [400, 413, 422],
};

export const postImage = operation({
  ...COMMON,
  method: 'post',
  summary: 'Draws the document in the body',
  query: imageQuery,
  takesDocument: 'A document in either format',
  handle: async (c, { query }) => respond(c, await documentInBody(c.req.raw), query),
});

export const getImage = operation({
  ...COMMON,
  method: 'get',
  summary: 'Draws the document in the address',
  query: v.object({
    ...imageQuery.entries,
    d: v.pipe(v.string(), v.description('The document as JSON, raw-deflated, in base64url')),
  }),
  handle: (c, { query }) => respond(c, documentInQuery(query.d), query),
});
