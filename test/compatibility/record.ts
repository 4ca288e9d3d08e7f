// Records the fixtures of a built release: npm run record:release -- FOLDER
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { chromiumPath, launch } from '../support/chromium.ts';
import { Driver, padPage } from '../support/driver.ts';
import { startHost } from '../support/host.ts';
import { startService, UNLIMITED } from '../support/service.ts';
import { recordActivity, recordScorm } from './recorder/activity.ts';
import { recordOlderFormat, recordSamples, recordSidebar } from './recorder/documents.ts';
import { recordNames, recordProgram } from './recorder/interface.ts';
import { recordLesson } from './recorder/lesson.ts';
import { recordArchive, recordKeys } from './recorder/storage.ts';
import { FIXTURES } from './support/fixtures.ts';

const RECORDERS = [
  recordNames,
  recordProgram,
  recordActivity,
  recordScorm,
  recordLesson,
  recordKeys,
  recordArchive,
  recordOlderFormat,
  recordSamples,
  recordSidebar,
];

/** JSON that is longer than this is spread over several lines. */
const MAX_LINE_LENGTH = 300;

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Keeps a small object, such as a tile, on one line, so that a fixture stays short enough to read. */
function formatJson(value, indent = '') {
  const line = JSON.stringify(value);
  if (line.length <= MAX_LINE_LENGTH || typeof value !== 'object') return line;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => inner + (isList ? '' : `${JSON.stringify(key)}: `) + formatJson(item, inner),
  );
  return `${isList ? '[' : '{'}\n${items.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

const [folder] = process.argv.slice(2);
if (!folder) fail('Usage: npm run record:release -- FOLDER');
const root = resolve(folder);
const manifest = join(root, 'dist/release.json');
if (!existsSync(manifest)) fail(`${root} has no built release. Run npm run build there first.`);
const { version, folder: assets } = JSON.parse(readFileSync(manifest, 'utf8'));
const target = join(FIXTURES, version);
if (existsSync(target)) fail(`Release ${version} is already recorded in ${target}.`);

// The fixtures are gathered in a scratch folder, so that a run that fails leaves no partial release behind.
const scratch = mkdtempSync(join(tmpdir(), 'polypad-record-'));
const service = await startService({ dist: join(root, 'dist'), ratelimits: UNLIMITED });
const [browser, host] = await Promise.all([chromiumPath().then(launch), startHost()]);
const context = await browser.newContext({ viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce' });

/** Writes bytes as they are and anything else as JSON, and returns the file's path. */
function write(path, content) {
  const file = join(scratch, 'fixtures', path);
  const isBytes = content instanceof Uint8Array;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, isBytes ? content : `${formatJson(JSON.parse(JSON.stringify(content)))}\n`);
  return file;
}

const newPage = () => context.newPage();

async function openScript(scriptVersion = version) {
  const page = await newPage();
  await page.goto(host.serve(padPage(`${service.url}/api/polypad-en-v${scriptVersion}.js`)));
  return page;
}

async function openPad(scriptVersion = version) {
  const pad = new Driver(await openScript(scriptVersion));
  await pad.create({ seed: 1 });
  return pad;
}

try {
  const tools = { root, version, service: service.url, scratch, host, newPage, openScript, openPad, write };
  for (const record of RECORDERS) {
    await record(tools);
    await Promise.all(context.pages().map((page) => page.close()));
  }
  cpSync(join(scratch, 'fixtures'), target, { recursive: true });
  console.log(`Recorded release ${version}, whose assets are in ${assets}.`);
} finally {
  host.stop();
  await Promise.all([browser.close(), service.stop()]);
  rmSync(scratch, { recursive: true });
}
