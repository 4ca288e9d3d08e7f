import type { Context } from 'hono';
import * as v from 'valibot';
import { looseName, looseNumber } from '../../core/base/loose.ts';
import { MEDIA_TYPES } from '../../core/document/image-request.ts';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../../core/document/limits.ts';
import type { Warning } from '../../core/document/types.ts';
import { dataImageSize } from '../../core/drawing/image-data.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { loadImages } from '../../core/render/images.ts';
import { sceneFor } from '../../core/render/open.ts';
import { renderThumbnail } from '../../core/render/thumbnail.ts';
import { readViewBox } from '../../core/render/view-box.ts';
import { type App, buildId, type Env } from '../env.ts';
import { sha256 } from '../hash.ts';
import { checkRate } from '../limits/rate.ts';
import { type Operation, operation } from '../operation.ts';
import { Problem } from '../problem.ts';
import { imageFetcher } from '../render/remote-images.ts';
import { rendererFor } from '../render/renderer.ts';
import { locale } from '../schemas.ts';
import { Job, type Work } from '../turns/job.ts';
import { documentInBody, documentInQuery } from '../turns/receive.ts';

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

export const imageQuery = v.object({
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
const LARGE_PICTURE_PIXELS = 4_000_000;
const LARGE_IMAGE_PIXELS = 250_000;
/** The cache adds other headers, such as `Age` and `Date`, which would make the caller's copy stale on arrival. */
const PICTURE_HEADERS = ['Content-Type', 'Content-Security-Policy', 'Polypad-Warnings'];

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

/** Whether an image may take much memory once it is decoded. That includes each one whose size is not known yet. */
function hasLargeImage(scene: Scene): boolean {
  return scene.shown().some(({ def, tile }) =>
    def.assets?.images?.(tile).some((href) => {
      const size = dataImageSize(href);
      return !size || size.width * size.height > LARGE_IMAGE_PIXELS;
    }),
  );
}

/** The response has no ETag if an image failed to load, since another try might succeed. */
async function draw(
  env: Env,
  { read, pacer, requireHeavyTurn, stepAside }: Work,
  signal: AbortSignal,
  { type, width, height, viewBox, locale: code }: ImageQuery,
  etag: string,
): Promise<Response> {
  const reading = read();
  const scene = await sceneFor(reading, code, pacer);
  if (hasLargeImage(scene)) requireHeavyTurn();
  const fetcher = imageFetcher(env, signal);
  const images = await loadImages(scene, (href) => stepAside(fetcher.fetch(href)));
  const body = await renderThumbnail(
    scene,
    type,
    { width, height, viewBox: viewBox ? readViewBox(viewBox) : undefined },
    rendererFor(env, images.data),
    pacer,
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

/** A document to draw. */
interface Source {
  /** Documents with the same name are the same. */
  name: string;
  /** Whether the same address may later show another picture, so that a caller must ask each time. */
  isChanging?: boolean;
  bytes(): Promise<Uint8Array>;
}

async function sourceOf(receiving: Promise<Uint8Array>): Promise<Source> {
  return { name: await sha256(await receiving), bytes: () => receiving };
}

/** The key has been checked by now, so the cache never answers a caller who could not have drawn the picture. */
export async function respondWithImage(
  c: Context<App>,
  job: Job,
  query: ImageQuery,
  receive: () => Promise<Source>,
): Promise<Response> {
  const { type, width, height, viewBox, locale: code } = query;
  if ((width ?? 1) * (height ?? 1) > MAX_IMAGE_PIXELS)
    throw new Problem(400, `width × height, ${width} × ${height}, is more than the limit of 8 megapixels.`);
  // A caller who already has the picture is not counted.
  const knownTags = c.req.header('If-None-Match');
  if (!knownTags) await checkRate(c, 'request');
  const source = await receive();
  const hash = await sha256(
    JSON.stringify([buildId, c.env.IMAGE_ORIGINS, type, width, height, viewBox, code, source.name]),
  );
  const headers = {
    ETag: `"${hash.slice(0, 32)}"`,
    'Cache-Control': source.isChanging ? 'private, no-cache' : `private, max-age=${CALLER_CACHE_SECONDS}`,
  };
  if (knownTags?.includes(headers.ETag)) return c.body(null, 304, headers);
  if (knownTags) await checkRate(c, 'request');

  const cache = await caches.open('thumbnails');
  const address = new URL(`/thumbnails/${hash}`, c.req.url).href;
  let response = await cache.match(address);
  c.set('cache', response ? 'hit' : 'miss');
  if (!response) {
    await checkRate(c, 'work');
    const isLarge = (width ?? height ?? 0) * (height ?? width ?? 0) > LARGE_PICTURE_PIXELS;
    response = await job.inTurn(await source.bytes(), isLarge, async (work) => {
      // A class asks for the same picture many times at once, and it may have been drawn during the wait.
      const cached = work.hasWaited && (await cache.match(address));
      if (cached) return cached;
      const drawn = await draw(c.env, work, job.signal, query, headers.ETag);
      if (drawn.headers.has('ETag')) c.executionCtx.waitUntil(cache.put(address, drawn.clone()));
      return drawn;
    });
    if (!response.headers.has('ETag')) return response;
  }
  const answer = new Response(response.body, { headers });
  for (const name of PICTURE_HEADERS) {
    const value = response.headers.get(name);
    if (value) answer.headers.set(name, value);
  }
  return answer;
}

export const IMAGE_ANSWERS: Operation['answers'] = {
  200: ['The picture, without hidden tiles or answers', Object.values(MEDIA_TYPES)],
  304: ['If-None-Match has its ETag'],
};

const COMMON: Pick<Operation, 'path' | 'guard' | 'answers' | 'problems'> = {
  path: '/api/v1/image',
  guard: 'key',
  answers: IMAGE_ANSWERS,
  problems: [400, 408, 413, 422, 503],
};

export const postImage = operation({
  ...COMMON,
  method: 'post',
  summary: 'Draws the document in the body',
  query: imageQuery,
  takesDocument: 'A document in either format',
  handle: (c, { query }) =>
    Job.run(c, (job) => respondWithImage(c, job, query, () => sourceOf(documentInBody(job, c.req.raw)))),
});

export const getImage = operation({
  ...COMMON,
  method: 'get',
  summary: 'Draws the document in the address',
  query: v.object({
    ...imageQuery.entries,
    d: v.pipe(v.string(), v.description('The document as JSON, raw-deflated, in base64url')),
  }),
  handle: (c, { query }) =>
    Job.run(c, (job) => respondWithImage(c, job, query, () => sourceOf(documentInQuery(job, query.d)))),
});
