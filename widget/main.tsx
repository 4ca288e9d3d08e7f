import { render } from 'preact';
import { createLocale } from '../core/locales/locale.ts';
import { followAppearance } from './app/appearance.ts';
// The family at the top of the sidebar is bundled with the entry, because the first screen shows it.
import '../core/tiles/polygons/index.ts';
import { App } from './app/app.tsx';
import { createInbox } from './app/inbox.ts';
import { createPad } from './app/pad.ts';
import { bindPrinting } from './app/print.ts';
import { loadUsualFonts } from './canvas/fonts.ts';
import { requestFonts } from './canvas/large-fonts.ts';
import { watchOwnControls } from './chrome/own-controls.ts';
import { takeChannel } from './frame/handshake.ts';
import { Link } from './frame/link.ts';
import { pageData } from './frame/page-data.ts';
import { watchVisiblePart } from './frame/visible-part.ts';
import { bindClipboard } from './keyboard/clipboard.ts';
import { bindKeys } from './keyboard/keys.ts';
import { bindPointer } from './tools/pointer.ts';

const locale = createLocale(document.documentElement.lang, pageData.catalogue);

loadUsualFonts();
requestFonts(locale.t('canvas.help'));

takeChannel().then(({ port }) => {
  const link = new Link(port);
  let inbox: ReturnType<typeof createInbox> | undefined;
  link.listen((messages) => {
    const [first] = messages;
    if (!inbox && first?.type === 'config') {
      const pad = createPad(link, locale, first.config);
      followAppearance(pad.model, pad.host);
      inbox = createInbox(pad);
      bindPointer(pad);
      bindKeys(pad);
      bindClipboard(pad);
      bindPrinting(pad);
      watchOwnControls(pad);
      render(<App pad={pad} />, document.body);
      watchVisiblePart();
    }
    inbox?.(messages);
  });
});
