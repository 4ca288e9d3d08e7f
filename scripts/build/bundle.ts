import { basename } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { type InputOptions, type OutputChunk, type OutputOptions, rolldown } from 'rolldown';
import { ROOT } from './paths.ts';

/** Contents by path. */
export type Files = Map<string, string | Uint8Array>;

/** The oldest browsers that a pad supports. School devices are kept for many years. */
export const BROWSERS = ['chrome110', 'safari16.4', 'firefox115'];

/** Bundles in memory. The files are named without their folder. */
export async function bundle(options: BuildOptions): Promise<{ files: Files }> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    outdir: 'dist',
    format: 'esm',
    target: BROWSERS,
    charset: 'utf8',
    legalComments: 'none',
    bundle: true,
    minify: true,
    ...options,
    write: false,
  });
  return { files: new Map(outputFiles.map(({ path, contents }) => [basename(path), contents])) };
}

/**
 * Bundles code that has a size budget. Rolldown keeps all that the entry needs in one file, where esbuild
 * makes fifty.
 */
export async function bundleTightly(input: InputOptions, output: OutputOptions): Promise<OutputChunk[]> {
  const bundler = await rolldown({
    cwd: ROOT,
    preserveEntrySignatures: false,
    checks: { ineffectiveDynamicImport: false },
    ...input,
    transform: { target: BROWSERS, ...input.transform },
  });
  const generated = await bundler.generate({ minify: true, comments: false, ...output });
  await bundler.close();
  return generated.output.filter((file) => file.type === 'chunk');
}

export const textOf = (content: string | Uint8Array | undefined): string =>
  Buffer.from(content ?? '').toString();
