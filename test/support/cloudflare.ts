import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** As much of Cloudflare's API as wrangler needs for R2 and for deploying a small Worker, on the loopback. */
export async function startCloudflare() {
  const api = {
    /** Each bucket's objects, by its name. */
    buckets: new Map(),
    /** The names of the Workers, once for each upload. */
    deployed: [],
    /** Requests whose method and path match `pattern` fail with `code`. */
    fault: undefined,
  };

  function answer(method, path, body) {
    if (api.fault?.pattern.test(`${method} ${path}`)) return { status: 403, code: api.fault.code };
    const [, name, key] = /\/r2\/buckets\/([^/]+)(?:\/objects\/(.+))?$/.exec(path) ?? [];
    const bucket = api.buckets.get(name);
    if (name && !bucket) return { status: 404, code: 10006 };
    if (key && method === 'GET')
      return bucket.has(key) ? { raw: bucket.get(key) } : { status: 404, code: 10007 };
    if (key) bucket.set(key, body);
    if (path.endsWith('/r2/buckets') && method === 'GET')
      return { result: { buckets: [...api.buckets.keys()].map((each) => ({ name: each })) } };
    if (path.endsWith('/r2/buckets')) api.buckets.set(JSON.parse(body).name, new Map());
    if (path.endsWith('/graphql'))
      return { raw: '{"data":{"viewer":{"accounts":[{"r2StorageAdaptiveGroups":[]}]}}}' };
    if (/\/workers\/services\/|\/settings$/.test(path)) return { status: 404, code: 10007 };
    const [, worker] = /\/workers\/scripts\/([^/]+)$/.exec(path) ?? [];
    if (worker && method === 'PUT') api.deployed.push(worker);
    if (/\/(secrets|scripts)$/.test(path)) return { result: [] };
    return { result: { name, subdomain: 'school', deployment_id: 'a'.repeat(32), deployments: [] } };
  }

  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]);
    const { status = 200, code, result, raw } = answer(request.method, path, await buffer(request));
    const errors = code ? [{ code, message: 'The mock refused.' }] : [];
    response.writeHead(status, { 'Content-Type': 'application/json' });
    response.end(raw ?? JSON.stringify({ success: !code, errors, messages: [], result }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(api, {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  });
}
