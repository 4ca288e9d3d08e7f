import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, parse, resolve } from 'node:path';
import { messageOf } from '../core/base/error.ts';
import { checkImageRequest, type ImageRequest } from '../core/document/image-request.ts';
import type { Warning } from '../core/document/types.ts';
import type { LocaleCode } from '../core/locales/codes.ts';
import type { Release } from '../core/protocol/release.ts';
import { codecsFor, type Modules } from '../core/render/codecs.ts';
import { type GlyphCache, Glyphs } from '../core/render/glyphs.ts';
import { ImageRefusal, loadImages } from '../core/render/images.ts';
import { sceneFor } from '../core/render/open.ts';
import { type Renderer, renderThumbnail } from '../core/render/thumbnail.ts';
import { command, DIST, printable, UsageError } from './command.ts';
import { isFolder, localeNamed, readDocumentFile } from './input.ts';

// Node has WebAssembly, though its types do not.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

const glyphCache: GlyphCache = new Map();
let modules: Modules | undefined;

/** Image files are decoded in the Worker's WebAssembly, because a panic in native code would end the process. */
function compiled(): Modules {
  const compile = (name: string): object => new WebAssembly.Module(readFileSync(join(DIST, 'worker', name)));
  modules ??= { resvg: compile('index_bg.wasm'), webp: compile('webp_dec.wasm') };
  return modules;
}

async function renderFile(
  file: string,
  target: string,
  request: ImageRequest,
  locale: LocaleCode,
): Promise<Warning[]> {
  const reading = readDocumentFile(file);
  const scene = await sceneFor(reading, locale);
  const images = await loadImages(scene, () =>
    Promise.reject(new ImageRefusal('Only data URLs are drawn here.')),
  );
  const { renderAsync } = await import('@resvg/resvg-js');
  const { folder }: Release = JSON.parse(readFileSync(join(DIST, 'release.json'), 'utf8'));
  const renderer: Renderer = {
    images: images.data,
    codecs: codecsFor(compiled()),
    glyphs: new Glyphs(async (path) => readFileSync(join(DIST, 'public', folder, path)), glyphCache),
    rasterize: async (svg) =>
      (await renderAsync(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })).pixels,
  };
  const image = await renderThumbnail(scene, request.format, request, renderer);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, image);
  return [...reading.warnings, ...images.warnings, ...scene.warnings()];
}

export const render = command({
  usage: 'render FILE… [-o OUT] [--type png|jpg|svg] [--width N] [--height N]',
  about: 'Draws documents as images, with no server.',
  options: {
    out: {
      short: 'o',
      value: 'OUT',
      help: 'A file, or a folder for several. By default, beside each document.',
    },
    type: { value: 'TYPE', help: 'png, jpg or svg. By default that of OUT, or else png.' },
    width: { value: 'N', help: 'In px. With neither side, 600 × 400.' },
    height: { value: 'N', help: 'With one side given, the other follows the content' },
    locale: { value: 'CODE', help: 'The language of labels; en by default' },
  },
  async run(files, { out, type, width, height, locale }) {
    const code = localeNamed(locale);
    if (!files.length) throw new UsageError('Name at least one document.');
    const toFile = !!out && !isFolder(out) && !/[/\\]$/.test(out) && !!extname(out);
    if (toFile && files.length > 1) throw new UsageError('For several documents, OUT must be a folder.');
    const request = checkImageRequest(width, height, type ?? (toFile ? extname(out).slice(1) : undefined));
    const targets = files.map((file) =>
      toFile ? out : join(out ?? dirname(file), `${parse(file).name}.${request.format}`),
    );
    const taken = new Set(files.map((file) => resolve(file)));
    for (const target of targets) {
      if (taken.has(resolve(target)))
        throw new UsageError(`${target} would be written over: it is a document, or the image of two.`);
      taken.add(resolve(target));
    }

    let failures = 0;
    for (const [index, file] of files.entries()) {
      const target = targets[index] as string;
      const say = (text: string): void =>
        console.error(
          printable(`${files.length > 1 ? `[${index + 1}/${files.length}] ` : ''}${file}${text}`),
        );
      try {
        for (const { path, message } of await renderFile(file, target, request, code))
          say(`: warning: ${path}: ${message}`);
        say(` → ${target}`);
      } catch (error) {
        failures++;
        say(`: ${messageOf(error)}`);
      }
    }
    if (failures) throw new Error(`${failures} of ${files.length} could not be drawn.`);
  },
});
