import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';

type Options = Parameters<typeof convertV4MiniflareOptions>[0];

export interface Service {
  url: string;
  miniflare: Miniflare;
  stop(): Promise<void>;
}

/** Runs a built Worker in workerd, with the bindings of wrangler.toml. `settings` are Miniflare's. */
export async function runService(
  dist: string,
  variables: Record<string, string>,
  settings: Partial<Options>,
): Promise<Service> {
  const described = JSON.parse(readFileSync(join(dist, 'worker-options.json'), 'utf8'));
  const folder = join(dist, 'worker');
  const wasm = readdirSync(folder).filter((name) => name.endsWith('.wasm'));
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      ...described,
      // workerd has no jurisdictions, and would throw if wrangler.toml named one.
      bindings: { ...described.bindings, ROOM_JURISDICTION: '', ...variables },
      modules: [
        { type: 'ESModule', path: join(folder, 'index.js') },
        ...wasm.map((name) => ({ type: 'CompiledWasm', path: join(folder, name) })),
      ],
      modulesRoot: folder,
      assets: { directory: join(dist, 'public'), binding: 'ASSETS', routerConfig: { has_user_worker: true } },
      host: '127.0.0.1',
      cf: false,
      ...settings,
    }),
  );
  try {
    return {
      url: `http://localhost:${(await miniflare.ready).port}`,
      miniflare,
      stop: () => miniflare.dispose(),
    };
  } catch (error) {
    await miniflare.dispose().catch(() => {});
    throw error;
  }
}
