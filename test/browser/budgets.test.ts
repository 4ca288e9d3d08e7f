import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LOCALE_CODES } from '../../core/locales/codes.ts';
import { host, newPage, scriptUrl } from '../support/browser.ts';
import { gzippedSize, KB, watchDownloads } from '../support/downloads.ts';
import { Driver, padPage } from '../support/driver.ts';

test('the script is within 20 KB, and all script and style of the first screen within 150 KB, gzipped, in every language', async () => {
  const page = await newPage({ fresh: true, size: [800, 500] });
  const downloads = watchDownloads(page);
  await page.goto(host.serve(padPage(scriptUrl())));
  const pad = new Driver(page);
  await pad.create();
  // Usable means that the sidebar has its pictures, and that a tile can be dragged out of it.
  await pad.find('[data-entry] canvas:not([width="0"])').first().waitFor();
  await pad.hold(pad.find('[data-palette="polygon"]').first(), { x: 200, y: 200 });
  await pad.find('[data-tile]').waitFor();
  // What the selection loads counts too, however soon or late it comes.
  await pad.settled();
  const files = await downloads();
  const script = files.filter(({ url }) => url === scriptUrl());
  console.info(
    `Gzipped: the script ${gzippedSize(script)} bytes, the first screen ${gzippedSize(files)} bytes in ${files.length} files.`,
  );
  expect(script).toHaveLength(1);
  for (const code of LOCALE_CODES) {
    const sizes = await Promise.all(
      files.map(async ({ url }) => {
        const response = await fetch(url.replace(/(?<=[/-])en(?=[/-]|$)/, code));
        expect(response.status).toBe(200);
        return { gzipped: gzipSync(await response.text()).length };
      }),
    );
    expect(sizes[files.indexOf(script[0])].gzipped, code).toBeLessThanOrEqual(20 * KB);
    expect(gzippedSize(sizes), code).toBeLessThanOrEqual(150 * KB);
  }
});
