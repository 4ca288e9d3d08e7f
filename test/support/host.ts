import { once } from 'node:events';
import { createServer } from 'node:http';

/** A site of its own: it is on 127.0.0.1, and the service on localhost. */
export async function startHost() {
  const files = new Map();
  const server = createServer((request, response) => {
    const file = files.get(request.url.split('?')[0]);
    const found = file?.headers.Location ? 302 : 200;
    response.writeHead(file ? found : 404, { 'Content-Type': 'text/html; charset=utf-8', ...file?.headers });
    response.end(file?.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    /** Returns the address at which this is now served. */
    serve(body, headers = {}, path = `/${files.size}`) {
      files.set(path, { body, headers });
      return url + path;
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
