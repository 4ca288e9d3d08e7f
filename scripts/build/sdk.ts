import { execFileSync } from 'node:child_process';
import { CATALOGUES } from '../../core/locales/catalogues.ts';
import type { LocaleCode } from '../../core/locales/codes.ts';
import { bundleTightly } from './bundle.ts';
import { inRoot, write } from './paths.ts';

type Format = 'iife' | 'esm';

async function bundled(format: Format): Promise<string> {
  const [chunk] = await bundleTightly(
    { input: format === 'esm' ? 'sdk/index.ts' : 'sdk/script.ts', preserveEntrySignatures: 'strict' },
    { format },
  );
  // What the SDK imports comes from the service, so a host's bundler must leave it alone.
  const untouched = format === 'esm' ? '/*webpackIgnore:true*//*@vite-ignore*/' : '';
  return (chunk?.code ?? '').replace(/\bimport\(/g, `$&${untouched}`);
}

const bundles = { iife: bundled('iife'), esm: bundled('esm') };

/**
 * Bundles the classic script or the ES module in one language. The output is ASCII, since a host's page may
 * declare any encoding.
 */
export async function bundleSdk(format: Format, locale: LocaleCode, assets: string): Promise<string> {
  const strings = Object.fromEntries(
    Object.entries(CATALOGUES[locale]).filter(([key]) => key.startsWith('host.')),
  );
  return (await bundles[format])
    .replace(/\bBUILD\b/g, () => JSON.stringify({ locale, strings, assets }))
    .replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Bundles the script that the SDK loads for a pad with a room. */
export async function bundleRoomHost(): Promise<string> {
  const [chunk] = await bundleTightly(
    { input: 'sdk/room/session.ts', preserveEntrySignatures: 'strict' },
    {},
  );
  return chunk?.code ?? '';
}

/** Builds the module and the type declarations that the npm package exports. */
export async function buildModule(assets: string): Promise<void> {
  write('dist/sdk/index.js', await bundleSdk('esm', 'en', assets));
  const options = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--noCheck',
    '--rootDir',
    inRoot(),
    '--outDir',
    inRoot('dist/types'),
  ];
  execFileSync(
    process.execPath,
    [inRoot('node_modules/typescript/bin/tsc'), '-p', inRoot('sdk'), ...options],
    { stdio: 'inherit' },
  );
}
