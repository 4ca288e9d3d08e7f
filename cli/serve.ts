import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../core/base/error.ts';
import { command, DIST, UsageError } from './command.ts';

const DEFAULT_DATA_FOLDER = '.polypad';

export const serve = command({
  usage: 'serve [--port N]',
  about: 'Serves pads, thumbnails and a playground. Reads ADMIN_TOKEN, DEFAULT_KEY and IMAGE_ORIGINS.',
  options: {
    port: { value: 'N', help: 'PORT, or else 8787. 0 takes any that is free.' },
    host: { value: 'ADDRESS', help: 'The address to listen on; 127.0.0.1 by default' },
    data: {
      value: 'FOLDER',
      help: `Where keys are kept; ${DEFAULT_DATA_FOLDER} by default, once there is an ADMIN_TOKEN`,
    },
  },
  async run(_, { port = process.env.PORT || '8787', host = '127.0.0.1', data }) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new UsageError(`The port must be a number up to 65535, not "${port}".`);
    const { ADMIN_TOKEN, IMAGE_ORIGINS, DEFAULT_KEY = 'test' } = process.env;
    const variables = Object.entries({ ADMIN_TOKEN, IMAGE_ORIGINS, DEFAULT_KEY }).filter(
      ([, value]) => value,
    ) as [string, string][];
    const folder = data ?? (ADMIN_TOKEN || existsSync(DEFAULT_DATA_FOLDER) ? DEFAULT_DATA_FOLDER : undefined);
    const { runService } = await import('./service.ts');
    const { url } = await runService(DIST, Object.fromEntries(variables), {
      port: Number(port),
      host,
      resourcePersistencePath: folder && resolve(folder),
      handleStructuredLogs: ({ message }) => console.log(message),
    }).catch((error) => {
      throw /in use|EADDRINUSE/i.test(messageOf(error))
        ? new Error(`Port ${port} is in use. Choose another with PORT or --port.`)
        : error;
    });
    console.log(`Polypad is running at ${url}${DEFAULT_KEY === 'test' ? ' with the API key "test"' : ''}`);
  },
});
