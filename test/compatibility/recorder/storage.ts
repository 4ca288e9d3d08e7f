import { cpSync, globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';

const importFrom = (root, path) => import(pathToFileURL(join(root, path)).href);

const ORIGIN = 'https://learn.school.example';

/** The archive keeps these files only. They show its format, and a whole release would add megabytes. */
const ARCHIVED_FILES = ['sdk/en.js', 'embed/en.txt', 'lesson/en.txt', 'fonts/latin-400-normal.woff2'];

/**
 * Saves two live keys and a revoked one, as KV entries and as the data folder of `polypad serve`.
 * The keys open nothing but a test's own service.
 */
export async function recordKeys({ root, scratch, write }) {
  const data = join(scratch, 'data');
  // The release's own Miniflare writes the folder, because its layout may differ from that of a later one.
  const { runService } = await importFrom(root, 'cli/service.ts');
  const { url, miniflare, stop } = await runService(
    join(root, 'dist'),
    { ADMIN_TOKEN: 'admin' },
    { port: 0, resourcePersistencePath: data, handleStructuredLogs: () => {} },
  );
  try {
    const admin = (method, path, body) =>
      fetch(`${url}/api/v1/keys${path}`, {
        method,
        headers: { Authorization: 'Bearer admin' },
        body: JSON.stringify(body),
      });
    const create = async (wanted) => (await admin('POST', '', wanted)).json();
    const publishable = await create({ name: 'Pages', origins: ['https://*.school.example'] });
    const secret = await create({ name: 'Server', kind: 'secret' });
    const revoked = await create({ name: 'Revoked', kind: 'secret' });
    await admin('DELETE', `/${revoked.id}`);

    const store = await miniflare.getKVNamespace('KEYS');
    const entries = {};
    for (const { name } of (await store.list()).keys) entries[name] = await store.get(name);
    const checks = [];
    for (const { key } of [publishable, secret, revoked]) {
      for (const origin of [ORIGIN, 'https://other.example']) {
        const headers = { Authorization: `Bearer ${key}`, Origin: origin };
        const { status } = await fetch(`${url}/api/v1/evaluate`, { method: 'POST', headers, body: '{}' });
        checks.push({ headers, status });
      }
    }
    write('keys.json', { entries, list: await (await admin('GET', '')).json(), checks });
  } finally {
    await stop();
  }
  const files = globSync('**', { cwd: data }).filter((path) => statSync(join(data, path)).isFile());
  const contents = files.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(data, path))]);
  write('data-folder.zip', zipSync(Object.fromEntries(contents)));
}

async function answerTo(service, path) {
  const response = await fetch(service + path);
  const digest = await crypto.subtle.digest('SHA-256', await response.arrayBuffer());
  if (!response.ok) throw new Error(`The release answered ${path} with ${response.status}.`);
  return {
    type: response.headers.get('content-type').split(';')[0],
    policy: response.headers.get('content-security-policy'),
    sha256: Buffer.from(digest).toString('hex'),
  };
}

/** Saves the R2 objects that the release's own deploy script writes, and what the release served at their addresses. */
export async function recordArchive({ root, version, service, scratch, write }) {
  const { folder } = JSON.parse(readFileSync(join(root, 'dist/release.json'), 'utf8'));
  const dist = join(scratch, 'dist');
  for (const path of ['release.json', ...ARCHIVED_FILES.map((file) => `public/${folder}/${file}`)])
    cpSync(join(root, 'dist', path), join(dist, path));
  const { archiveRelease } = await importFrom(root, 'scripts/archive.ts');
  const objects = [];
  await archiveRelease(dist, {
    get: async () => undefined,
    put: async (key, content) => {
      objects.push(key);
      write(`archive/${key}`, content);
    },
  });

  const paths = [
    `/api/polypad-en-v${version}.js`,
    `/embed/${version}/en`,
    `/lesson/${version}/en`,
    `/${folder}/fonts/latin-400-normal.woff2`,
  ];
  const answers = {};
  for (const path of paths) answers[path] = await answerTo(service, path);
  const hashes = await (await fetch(`${service}/api/v1/releases/${version}`)).json();
  write('archive.json', { objects, answers, hashes });
}
