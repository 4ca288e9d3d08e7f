// The methods about what the frame shows, and those that need its answer.
import { PolypadError } from '../core/base/error.ts';
import { looseFlag, looseName, looseNumber, looseText } from '../core/base/loose.ts';
import { checkImageRequest } from '../core/document/image-request.ts';
import type { Description } from '../core/document/types.ts';
import { shortcutsFrom } from './config.ts';
import { quiet } from './deferred.ts';
import type { documentMethods } from './document-methods.ts';
import { Hint } from './hint.ts';
import type { Session } from './session.ts';
import type { PolypadInstance } from './types.ts';

type Others = keyof ReturnType<typeof documentMethods> | 'ready' | 'saved' | 'on' | 'off' | 'destroy';

function onHostPage(root: Element, selector: string): Element | null {
  try {
    return (root.getRootNode() as ParentNode).querySelector(selector) ?? document.querySelector(selector);
  } catch {
    throw new PolypadError('invalid-argument', `The selector "${selector}" is not valid.`);
  }
}

export function viewMethods(session: Session): Omit<PolypadInstance, Others> {
  const { authority, requests } = session;

  function select(...given: string[]): void {
    const ids = given
      .flat()
      .filter((id) => id != null)
      .map(String);
    for (const id of ids)
      if (!authority.doc.hasTile(id)) session.warn(`tiles.${id}`, 'There is no tile with this id.');
    authority.select(ids);
  }

  const image = async (...request: unknown[]): Promise<string> =>
    requests.ask({ method: 'image', ...checkImageRequest(...request) });

  return {
    settled: () => requests.ask({ method: 'settled' }),
    describe: () => requests.ask<Description>({ method: 'describe' }),
    runAction(action, value) {
      const id = looseText(action);
      // An object is ignored, because it is the event when the method is used as a listener.
      const given = typeof value === 'object' ? undefined : value;
      if (id === undefined || (given !== undefined && looseText(given) === undefined)) {
        const message =
          'runAction needs an id as a string, and takes a string, number or boolean as its value.';
        return quiet(Promise.reject(new PolypadError('invalid-argument', message)));
      }
      // A frame that has yet to load gets the latest state before this request, so the selection of this
      // moment is sent along.
      const selection = session.port ? undefined : authority.selection;
      return requests.ask({
        method: 'runAction',
        action: id,
        value: given,
        selection,
      });
    },
    image,
    pngImage: (width, height) => image(width, height),

    getSelection: () => [...authority.selection],
    select,
    selectTiles: select,

    getViewport: () => ({ ...authority.viewport }),
    setViewport(givenX, givenY, givenZoom = authority.viewport.zoom) {
      const [x, y, zoom] = [givenX, givenY, givenZoom].map(looseNumber);
      if (x === undefined || y === undefined || !zoom || zoom < 0) {
        throw new PolypadError(
          'invalid-argument',
          'setViewport needs the numbers x and y, and a zoom above 0.',
        );
      }
      authority.view({
        x,
        y,
        zoom: Math.min(session.config.maxZoom, Math.max(session.config.minZoom, zoom)),
      });
    },
    resetViewport: () => authority.view(),
    // The frame measures itself again on every `settled` request.
    resize: () => void requests.ask({ method: 'settled' }),

    setTool: (tool, variant) => session.show({ tool: looseName(tool), variant: looseName(variant) }),
    toggleSidebar(expanded) {
      const isOpen = session.view.sidebar ?? !looseFlag(authority.doc.options.initiallyClosedSidebar);
      session.show({ sidebar: looseFlag(expanded) ?? !isOpen });
    },
    bindKeyboardEvents: (keys) => session.configure({ shortcuts: shortcutsFrom(keys) }),

    showGesture(given, slide) {
      const selector = String(given);
      const target = onHostPage(session.frame.root, selector);
      const hint = new Hint(slide);
      session.hint?.[0].remove();
      session.hint = target ? [hint] : [hint, selector];
      if (target) hint.follow(target);
      else authority.send({ type: 'track', selector });
    },

    addCustomButton: (target, body = '') =>
      session.buttons.add(looseName(target) === 'toolbar' ? 'toolbar' : 'settings', body),
  };
}
