import { PolypadError } from '../core/base/error.ts';
import { readDocument } from '../core/document/read.ts';
import { storedExports } from '../core/marking/results.ts';
import { VERSION } from '../core/version.ts';
import { createPad } from './create.ts';
import { defineElement } from './element.ts';
import { guarded, withPlainTexts } from './guard.ts';
import { createLesson } from './lesson/create.ts';
import { build, serviceFrom, urlOf } from './service.ts';
import { toImage } from './to-image.ts';
import { translate } from './translate.ts';
import type { PolypadApi } from './types.ts';

/** Creates the `Polypad` object for a script that was loaded from this address. */
export function createApi(scriptUrl: string): PolypadApi {
  const service = serviceFrom(scriptUrl);
  // Elements already in the page wait for the rest of this script's tick, in which a key may be configured.
  const defineSoon = (): void => queueMicrotask(() => defineElement(service));
  defineSoon();

  return {
    version: VERSION,
    PolypadError,
    ...guarded<Omit<PolypadApi, 'version' | 'PolypadError' | 'translate' | 'loadFonts'>>({
      create: (host, options) => createPad(service, host, options).pad,
      createLesson: (host, options) => createLesson(service, host, options),
      configure(options = {}) {
        const { apiKey = service.apiKey, serviceUrl } = withPlainTexts(options);
        if (serviceUrl) service.url = new URL(serviceUrl, globalThis.location?.href).href.replace(/\/+$/, '');
        service.apiKey = apiKey;
        defineElement(service);
      },
      toImage: (...args) => toImage(service, ...args),
      getExports: (data) => storedExports(readDocument(data).doc.entries()),
    }),
    translate,
    loadFonts() {
      const href = `${urlOf(service)}/${build.assets}/fonts.css`;
      const isLinked = [...document.querySelectorAll('link')].some((link) => link.href === href);
      if (!isLinked)
        document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
      return href;
    },
  };
}
