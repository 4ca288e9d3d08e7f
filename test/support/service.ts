import { runService } from '../../cli/service.ts';
import { inRoot } from '../../scripts/build/paths.ts';

/** For tests that are about something else than the rate limit. */
export const UNLIMITED = { RATE_LIMIT: { namespace_id: '1', simple: { limit: 1_000_000, period: 10 } } };

/** The built Worker in workerd, on a free port. `logs` gathers what it prints. */
export async function startService({
  variables = { DEFAULT_KEY: 'test', DEFAULT_KEY_STORE: 'true' },
  dist = inRoot('dist'),
  ...settings
} = {}) {
  const logs = [];
  const service = await runService(dist, variables, {
    port: 0,
    handleStructuredLogs: ({ message }) => logs.push(message),
    ...settings,
  });
  return { ...service, logs };
}
