// The package as a user installs it, outside the checkout and on the system's own Node.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { inRoot, ROOT } from '../../scripts/build/paths.ts';
import { openPage } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';
import { difference, pngFrom, post } from '../support/http.ts';
import { fixture, fixtureText } from '../support/scene.ts';

const scratch = mkdtempSync(join(tmpdir(), 'polypad-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// What npm adds for a script, our own Node among it, is taken out again.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV|PORT|ADMIN_TOKEN)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules.\.bin|node-gyp-bin/.test(folder))
    .join(delimiter),
};
const shell = (command, cwd) =>
  new Promise((done) =>
    exec(command, { cwd, env }, (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr })),
  );
async function run(command, cwd) {
  const result = await shell(command, cwd);
  expect(result.code, `${command}\n${result.stderr}`).toBe(0);
  return result.stdout.trim();
}

function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

async function packed() {
  // The build is there already, and other tests are using it.
  const copy = folder('pack');
  for (const name of ['package.json', 'README.md', 'LICENSE', 'cli', 'dist'])
    cpSync(inRoot(name), join(copy, name), { recursive: true });
  await run('npm pkg delete scripts.prepare', copy);
  return join(copy, await run('npm pack --silent', copy));
}

async function inGit() {
  const repository = join(scratch, 'repository');
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.git|\.wrangler|core.\w+.generated)$/.test(relative(ROOT, path)),
  });
  await run(
    'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false commit -qm Test',
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

test.each([
  ['npm pack', packed],
  ['a git URL', inGit],
])(
  'installed from %s, it serves a working pad and renders a PNG',
  { timeout: 480_000 },
  async (_, source) => {
    // The second install finds the dependencies of the first, but not the package itself.
    const project = join(scratch, 'project');
    for (const left of [
      'node_modules/polypad-selfhosted',
      'node_modules/.package-lock.json',
      'package-lock.json',
      'lesson.png',
    ])
      rmSync(join(project, left), { recursive: true, force: true });
    mkdirSync(project, { recursive: true });
    writeFileSync(
      join(project, 'package.json'),
      JSON.stringify({
        private: true,
        allowScripts: { node: true, workerd: true, 'polypad-selfhosted': true },
      }),
    );
    await run(`npm install --prefer-offline --no-audit --no-fund "${await source()}"`, project);
    const polypad = join(project, 'node_modules/.bin/polypad');

    copyFileSync(inRoot('test/fixtures/fractions-lesson.json'), join(project, 'lesson.json'));
    await run(`"${polypad}" render lesson.json`, project);
    const served = await pngFrom(await post('image', fixture('fractions-lesson')));
    expect(difference(PNG.sync.read(readFileSync(join(project, 'lesson.png'))), served)).toBeLessThan(0.001);

    const server = spawn(polypad, ['serve', '--port', '0'], {
      cwd: project,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => server.kill() && once(server, 'exit'));
    const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
    const pad = new Driver(await openPage(padPage(`${url}/api/latest/polypad.js`)));
    await pad.create();
    await pad.click(pad.find('[data-palette="polygon"]').first());
    expect(Object.keys(await pad.tiles())).toHaveLength(1);
  },
);

const local = `"${process.execPath}" "${inRoot('cli/polypad.mjs')}"`;

test('render draws Chinese and Korean text as the service does', async () => {
  const here = folder('scripts');
  const data = { tiles: { a: { name: 'text', html: '分数 또는' } } };
  writeFileSync(join(here, 'a.json'), JSON.stringify(data));
  await run(`${local} render a.json`, here);
  const served = await pngFrom(await post('image', data));
  expect(difference(PNG.sync.read(readFileSync(join(here, 'a.png'))), served)).toBeLessThan(0.001);
});

test('render reports its progress, and goes on after a bad file', async () => {
  const here = folder('many');
  writeFileSync(join(here, 'a.json'), Buffer.from(`\ufeff${fixtureText('construction')}`, 'utf16le'));
  writeFileSync(join(here, 'bad.json'), '{\n"tiles": }');
  writeFileSync(join(here, 'c.json'), '{"tiles":{"x":{"name":"unheard-of"}}}');
  const { code, stderr } = await shell(
    `${local} render a.json bad.json gone.json c.json -o out --type svg --width 90`,
    here,
  );
  expect([code, readdirSync(join(here, 'out'))]).toEqual([1, ['a.svg', 'c.svg']]);
  expect(stderr).toMatch(
    /\[1\/4\] a.json → .*\[2\/4\] bad.json: .*line 2.*\[3\/4\] gone.json: .*no such file.*\[4\/4\] c.json: warning: .*2 of 4 could not/s,
  );
  await run(`${local} render a.json -o one.jpg`, here);
  expect(readFileSync(join(here, 'one.jpg'))[0]).toBe(0xff);
  expect([
    (await shell(`${local} render a.json -o a.json --type png`, here)).code,
    existsSync(join(here, 'a.png')),
  ]).toEqual([2, false]);
});

test('each command has help, and a wrong one says what is right', async () => {
  for (const name of ['serve', 'render', 'keys'])
    expect(await run(`${local} ${name} --help`)).toContain(`Usage: polypad ${name}`);
  for (const args of ['paint', 'render --colour red', 'serve --port high'])
    expect(await shell(`${local} ${args}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Usage: polypad'),
    });
});
