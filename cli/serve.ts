import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../core/base/error.ts';
import { command, DIST, UsageError } from './command.ts';

const DEFAULT_DATA_FOLDER = '.polypad';
/** These settings are passed on from the environment, as DEFAULT_KEY is. */
const VARIABLES = ['ADMIN_TOKEN', 'IMAGE_ORIGINS', 'DEFAULT_KEY_STORE', 'KEY_MAX_ROOMS', 'KEY_MAX_MEGABYTES'];

export const serve = command({
  usage: 'serve [--port N]',
  about:
    'Serves pads, rooms, thumbnails and a playground. Reads settings such as ADMIN_TOKEN and DEFAULT_KEY.',
  options: {
    port: { value: 'N', help: 'PORT, or else 8787. 0 takes any that is free.' },
    host: { value: 'ADDRESS', help: 'The address to listen on; 127.0.0.1 by default' },
    data: {
      value: 'FOLDER',
      help: `Where keys and rooms are kept; ${DEFAULT_DATA_FOLDER} by default, once there can be any`,
    },
    'store-test': { help: 'Lets the key "test" create rooms, if that is the DEFAULT_KEY' },
  },
  async run(_, { port = process.env.PORT || '8787', host = '127.0.0.1', data, 'store-test': storeTest }) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new UsageError(`The port must be a number up to 65535, not "${port}".`);
    const { ADMIN_TOKEN, DEFAULT_KEY = 'test' } = process.env;
    const given = Object.fromEntries(VARIABLES.map((name) => [name, process.env[name]]));
    if (storeTest && DEFAULT_KEY === 'test') given.DEFAULT_KEY_STORE ??= 'true';
    const variables = Object.entries({ ...given, DEFAULT_KEY }).filter(([, value]) => value);
    const keepsData = ADMIN_TOKEN || given.DEFAULT_KEY_STORE === 'true' || existsSync(DEFAULT_DATA_FOLDER);
    const folder = data ?? (keepsData ? DEFAULT_DATA_FOLDER : undefined);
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
