// The manual's snippets, run as they are written. Only the service's address is replaced.
import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { en } from '../../core/locales/en/index.ts';
import { createLocale } from '../../core/locales/locale.ts';
import { inRoot, ROOT, readText } from '../../scripts/build/paths.ts';
import { host, openPage, scriptUrl, service } from '../support/browser.ts';
import { PAGES, snippetsIn } from '../support/docs.ts';
import { post } from '../support/http.ts';
import { compile } from '../support/lessons.ts';
import { createRoom, readRoom } from '../support/rooms.ts';
import { runAction, sceneFrom } from '../support/scene.ts';

const unused = new Set(
  PAGES.flatMap((page) =>
    ['js', 'ts', 'html', 'sh', 'json', 'md', 'pug', 'diff'].flatMap((language) => snippetsIn(page, language)),
  ),
);

function snippet(name, language, index = 0) {
  const code = snippetsIn(name === 'README' ? 'README.md' : `docs/${name}.md`, language)[index];
  unused.delete(code);
  return code.replace(/http:\/\/localhost:8787|https:\/\/(poly)?pad\.example\.org/g, service);
}

const folder = mkdtempSync(join(tmpdir(), 'polypad-docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shell = async (command) =>
  (await promisify(execFile)('sh', ['-c', command], { cwd: folder, env: { ...process.env, KEY: 'test' } }))
    .stdout;

/** Runs the code on a page that has the script, and returns the value of the expression that follows it. */
async function run(code, result, before = '') {
  const page = await openPage(
    `<!doctype html><script src="${scriptUrl()}"></script><div id="polypad"></div><div id="pad"></div><div id="lesson"></div>`,
  );
  return page.evaluate(`(async () => { ${before}; ${code}; return ${result}; })()`);
}

const hasPad = (page) => page.frameLocator('iframe').locator('[data-tool="move"]').waitFor();
const TASK = 'public/samples/activity-tangram.json';

test('the README’s embed gives a pad, and so does a migrated script tag', async () => {
  const embed = snippet('README', 'html');
  await hasPad(await openPage(embed));
  await hasPad(await openPage(embed.replace(/.*/, /^\+ (.*)/m.exec(snippet('migrating', 'diff'))[1])));
});

test('the commands give a thumbnail, a description, a mark and a package', async () => {
  const { scripts } = JSON.parse(readText('package.json'));
  for (const [, name] of snippet('README', 'sh').matchAll(/^npm (\w+)/gm))
    expect(scripts).toHaveProperty(name);
  cpSync(inRoot('public/samples'), join(folder, 'public/samples'), { recursive: true });
  await shell(snippet('README', 'sh', 1));
  expect(PNG.sync.read(readFileSync(join(folder, 'thumbnail.png')))).toMatchObject({
    width: 600,
    height: 400,
  });
  expect(JSON.parse(await shell(snippet('http', 'sh'))).tiles.a.value.text).toBe('7');
  for (const name of ['task.json', 'work.json']) copyFileSync(inRoot(TASK), join(folder, name));
  expect(JSON.parse(await shell(snippet('activities', 'sh'))).score).toMatchObject({ score: 0, maxScore: 1 });
  await shell(
    snippet('activities', 'sh', 1)
      .replace('npx polypad', `node "${inRoot('cli/polypad.mjs')}"`)
      .replace('pk_…', 'test'),
  );
  expect(unzipSync(readFileSync(join(folder, 'task.zip')))).toHaveProperty(['imsmanifest.xml']);
});

test('the recipe for marking does not let the work replace the task', async () => {
  const taskWith = (solution, submitted) =>
    JSON.stringify({ tiles: { b: { name: 'question-blank', solution, submitted } } });
  const forged = taskWith('1', '1');
  async function mark(work) {
    writeFileSync(join(folder, 'work.json'), work);
    return JSON.parse(await shell(snippet('activities', 'sh'))).score;
  }
  writeFileSync(join(folder, 'task.json'), taskWith('7'));
  expect(await mark(taskWith('7', '7'))).toMatchObject({ score: 1, maxScore: 1 });
  for (const work of [`{}, "task": ${forged}`, `${forged}, "task": ${forged}`, `${forged} ${forged}`])
    await expect(mark(work)).rejects.toThrow(/SyntaxError/);
  for (const work of [forged, `{"task": ${forged}, "work": ${forged}}`])
    expect(await mark(work)).toMatchObject({ score: 0, maxScore: 1 });
});

test('the SDK’s snippets work', async () => {
  expect(await run(snippet('sdk', 'js'), '(await pad.describe()).tiles[id].value.text')).toBe('2/3');
  host.serve(readText('public/samples/welcome.json'), {}, '/samples/welcome.json');
  const form = await openPage(
    `<!doctype html><script src="${scriptUrl()}"></script>${snippet('sdk', 'html')}`,
  );
  await form.frameLocator('iframe').locator('[data-tile]').first().waitFor();
  const [{ text }] = buildSync({
    stdin: { contents: snippet('sdk', 'ts'), loader: 'ts', resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const script = host.serve(text, { 'Content-Type': 'text/javascript' });
  const page = await openPage(
    `<!doctype html><div id="polypad"></div><script type="module" src="${script}"></script>`,
  );
  expect(await page.frameLocator('iframe').locator('[data-tile]').getAttribute('aria-label')).toBe(
    'regular hexagon',
  );
});

test('html2canvas draws the pad blank with a warning, and draws the work with the migration guide’s snippet', async () => {
  const page = await openPage(
    `<!doctype html><body style="margin:0"><script src="${scriptUrl()}"></script><div id="polypad" style="width:600px;height:400px"></div>`,
  );
  const warnings = [];
  page.on('console', (message) => message.text().includes('pad.image()') && warnings.push(message.type()));
  await page.addScriptTag({ path: inRoot('node_modules/html2canvas/dist/html2canvas.min.js') });
  await page.evaluate(() => {
    window.pad = Polypad.create('#polypad', { sidebar: false });
    pad.add({ name: 'polygon', shape: 'square', color: '#22ab24' });
    return pad.settled();
  });
  const centreAfter = (code) =>
    page.evaluate(
      `(async () => { ${code}; return [...canvas.getContext('2d').getImageData(300, 200, 1, 1).data]; })()`,
    );
  expect(warnings).toEqual([]);
  expect(await centreAfter('const canvas = await html2canvas(document.body)')).toEqual([255, 255, 255, 255]);
  expect(warnings).toEqual(['warning']);
  expect(await centreAfter(snippet('migrating', 'js'))).toEqual([0x22, 0xab, 0x24, 255]);
});

test('the snippets of documents read without a warning', async () => {
  const described = async (data) => (await post('evaluate', data)).json();
  expect(await described(snippet('format', 'json'))).toMatchObject({
    warnings: [],
    tiles: { bar: { value: { text: '2/3' } } },
  });
  const point = (key, x) => ({ name: 'geo', key, expr: `point(${x},0)` });
  const built = await described({
    tiles: { a: point('A', 0), b: point('B', 100), c: JSON.parse(snippet('geometry', 'json')) },
  });
  // The apex of an equilateral triangle on a base of 4 cells.
  expect(built).toMatchObject({
    warnings: [],
    tiles: { c: { description: expect.stringMatching(/\(2, −?3\.46\)/) } },
  });
  const graph = await run(snippet('algebra', 'js'), 'pad.describe()', "const pad = Polypad.create('#pad')");
  expect(graph).toMatchObject({
    warnings: [],
    tiles: { axes: { description: expect.stringContaining('x squared') } },
  });
  const given = `const [savedWork, task] = [null, ${readText(TASK)}]`;
  expect(await run(snippet('activities', 'js'), 'pad.ready.then(pad.getScore)', given)).toMatchObject({
    maxScore: 1,
  });
});

test('the snippet of rooms stores its tile', async () => {
  const room = await createRoom();
  await run(snippet('rooms', 'js'), 'true', `const token = '${room.tokens.edit}'`);
  expect(Object.values((await readRoom(room)).document.tiles)).toEqual([{ name: 'number-card', value: 7 }]);
});

test('the lesson’s snippets compile, and its state resumes', async () => {
  const source = snippet('lessons', 'md');
  for (const pug of [0, 1])
    expect(compile(`${source}\n${snippet('lessons', 'pug', pug)}`, { hostGoals: true }).warnings).toEqual([]);
  host.serve(source, {}, '/fractions/lesson.md');
  const saved = `localStorage.setItem('work', ${JSON.stringify(snippet('lessons', 'json'))})`;
  expect(await run(snippet('lessons', 'js'), 'lesson.ready.then(lesson.getScore)', saved)).toMatchObject({
    score: 1,
  });
});

test.each(['lesson-components', 'lesson-figures', 'lesson-maths'])('the snippets of %s compile', (name) => {
  const blocks = ['md', 'pug'].flatMap((language) =>
    snippetsIn(`docs/${name}.md`, language).map((_, index) => snippet(name, language, index)),
  );
  expect(compile(blocks.join('\n')).warnings).toEqual([]);
});

test('the tile that the contributing guide adds counts, draws and speaks', async () => {
  const file = join(folder, 'tally.ts');
  writeFileSync(
    file,
    snippet('contributing', 'ts').replace(/(?<=from )'(.*)'/g, (_, path) =>
      JSON.stringify(inRoot('core/tiles/numbers', path)),
    ),
  );
  const { tally } = await import(file);
  const locale = createLocale('en', { ...en, ...JSON.parse(snippet('contributing', 'json')) });
  const scene = sceneFrom({ tiles: { a: { name: 'tally' } } }, { locale, lookup: () => tally });
  runAction(scene, ['a'], 'number', 7);
  expect(scene.nodes.get('a')).toMatchObject({
    description: '7 tally marks',
    drawing: { length: 7 },
    bounds: { maxX: 100 },
  });
});

test('no snippet is left untested, and every link in the manual leads somewhere', () => {
  expect([...unused]).toEqual([]);
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of PAGES) {
    const prose = readText(page).replace(/^```.*?^```$|`[^`\n]*`/gms, '');
    for (const [, path, anchor] of prose.matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(inRoot(target)), `${path} in ${page}`).toBe(true);
      if (anchor)
        expect(
          readText(target)
            .match(/(?<=^#+ ).*/gm)
            .map(anchorOf),
          page,
        ).toContain(anchor);
    }
  }
});
