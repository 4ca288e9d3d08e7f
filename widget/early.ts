// This script is inlined in the frame's page, so that the API key is checked while the main scripts download.
import { fail, handshake } from './frame/handshake.ts';

const MAX_WAIT_MS = 30_000;

/**
 * Reports a failure unless the main scripts have taken the channel. Scripts that arrive later start a new
 * handshake.
 */
function giveUp(): void {
  window.earlyChannel?.then(({ port }) =>
    fail(port, { code: 'service-unreachable', message: 'The scripts of the frame did not load.' }),
  );
  window.earlyChannel = undefined;
}

window.earlyChannel = handshake();
addEventListener('load', giveUp);
setTimeout(giveUp, MAX_WAIT_MS);
