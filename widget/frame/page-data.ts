import type { PageData } from '../../core/protocol/page.ts';

/** The strings and the sidebar's entries in the frame's language, which are inlined in its page. */
export const pageData: PageData = JSON.parse(document.getElementById('data')?.textContent ?? '{}');

// A chunk that needs more strings first imports a module that adds them to this global catalogue.
Object.assign(globalThis, { catalogue: pageData.catalogue });
