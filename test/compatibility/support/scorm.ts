import { readFileSync } from 'node:fs';
import { inRoot } from '../../../scripts/build/paths.ts';

const SCRIPT = { 'Content-Type': 'text/javascript' };

/**
 * Launches a package's files in scorm-again, as a learner who left `cmi` behind, and waits for its pad.
 * Returns the package's frame, and a function that presses "Hand in" and returns what the LMS then holds.
 */
export async function launchScorm(page, host, files, cmi = {}) {
  const folder = `/${crypto.randomUUID()}`;
  for (const [name, content] of Object.entries(files))
    host.serve(Buffer.from(content), name.endsWith('.js') ? SCRIPT : {}, `${folder}/${name}`);
  const runtime = host.serve(readFileSync(inRoot('node_modules/scorm-again/dist/scorm12.min.js')), SCRIPT);
  await page.goto(
    host.serve(`<!doctype html><body style="margin:0"><script src="${runtime}"></script>
      <script>window.API = new Scorm12API({ logLevel: 5 }); API.loadFromJSON(${JSON.stringify(cmi)}, 'cmi')</script>
      <iframe src="${folder}/index.html" style="display:block;width:100%;height:100vh;border:0"></iframe>`),
  );
  const sco = page.frameLocator('iframe');
  const pad = sco.frameLocator('iframe');
  await pad.locator('[data-tile]').first().waitFor();

  async function handIn() {
    await sco.getByRole('button', { name: 'Hand in' }).click();
    await sco.getByText('Handed in.').waitFor();
    const { suspend_data, core } = await page.evaluate(() => API.renderCMIToJSONObject().cmi);
    return { suspend_data, core: { lesson_status: core.lesson_status, score: core.score } };
  }
  const shownTiles = () =>
    pad.locator('[data-tile]').evaluateAll((tiles) => tiles.map(({ dataset }) => dataset.tile).sort());
  return { pad, handIn, shownTiles };
}
