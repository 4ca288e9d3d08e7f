import { ask, defaultService, SERVICE_OPTION } from './admin.ts';
import { command, printable, UsageError } from './command.ts';

interface Key {
  id: string;
  name: string;
  kind: string;
  origins: string[];
  store?: boolean;
  created: string;
  key?: string;
}

export const keys = command({
  usage: 'keys create NAME [--origin URL]… [--kind secret] [--store] | keys list | keys revoke ID',
  about: 'Manages the API keys of a service, with the token in ADMIN_TOKEN.',
  options: {
    service: SERVICE_OPTION,
    name: { value: 'NAME', help: 'The same as the operand' },
    kind: { value: 'KIND', help: 'publishable (the default) for pages, or secret for servers' },
    store: { help: 'Lets the key create rooms' },
    origin: {
      value: 'URL',
      multiple: true,
      help: 'Where a publishable key works: https://school.example or https://*.school.example',
    },
  },
  async run([action, operand], { service = defaultService(), name = operand, kind, origin = [], store }) {
    if (action === 'create') {
      const { id, key } = await ask<Key>(service, 'POST', '', {
        name,
        kind,
        store,
        origins: origin.flatMap((list) => list.split(',')),
      });
      console.error(`Created the key ${id}. This is the only time that it is shown:`);
      console.log(key);
    } else if (action === 'list') {
      for (const key of await ask<Key[]>(service, 'GET', ''))
        console.log(
          [
            key.id,
            key.kind,
            key.created.slice(0, 10),
            key.name,
            key.origins.join(','),
            ...(key.store ? ['store'] : []),
          ]
            .map(printable)
            .join('\t'),
        );
    } else if (action === 'revoke' && operand) {
      await ask(service, 'DELETE', `/${encodeURIComponent(operand)}`);
      console.error(printable(`Revoked the key ${operand}.`));
    } else throw new UsageError('Say create NAME, list, or revoke ID.');
  },
});
