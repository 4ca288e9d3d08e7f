// The recorder and the test both read a build's names here, so that their lists can be compared.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { polypad } from './cli.ts';
import { typeNames } from './type-names.ts';

const matchesIn = (text, pattern) => text.match(pattern) ?? [];

async function packageNames(root, manifest) {
  const exported = await import(pathToFileURL(join(root, manifest.exports['.'].default)).href);
  return [
    `name ${manifest.name}`,
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...Object.keys(manifest.exports).map((path) => `entry ${path}`),
    ...Object.keys(exported).map((name) => `export ${name}`),
  ];
}

/** The page has loaded the script, and has a pad as `window.pad`. */
function scriptNames(page) {
  return page.evaluate(() => {
    function membersOf(label, object) {
      const names = [];
      for (let own = object; own && own !== Object.prototype; own = Object.getPrototypeOf(own))
        names.push(...Object.getOwnPropertyNames(own));
      return names.map((name) => `${label}.${name}: ${typeof object[name]}`);
    }
    const lesson = Polypad.createLesson(document.createElement('div'), { source: 'Text' });
    const names = [
      ...membersOf('Polypad', Polypad),
      ...membersOf('pad', pad),
      ...membersOf('lesson', lesson),
      ...customElements.get('polypad-canvas').observedAttributes.map((name) => `<polypad-canvas ${name}>`),
    ];
    lesson.destroy();
    return names;
  });
}

/** These are the frame's stable selectors. Their values also go in a document's `sidebar` and `toolbar` options. */
async function selectorNames(page) {
  const frame = page.frameLocator('iframe');
  await frame.locator('[data-palette]').first().waitFor();
  return frame
    .locator('body')
    .evaluate((body) =>
      ['data-section', 'data-palette', 'data-tool'].flatMap((name) =>
        [...body.querySelectorAll(`[${name}]`)].map((element) => `${name}=${element.getAttribute(name)}`),
      ),
    );
}

/** The tile reference is the only place that lists the actions which a tile offers in some states only. */
function actionIds(root) {
  const reference = readFileSync(join(root, 'docs/tiles.md'), 'utf8');
  return matchesIn(reference, /^Actions: .*/gm).flatMap((line) => matchesIn(line, /(?<=`)[\w-]+(?=` \()/g));
}

async function routeNames(service) {
  const { paths } = await (await fetch(`${service}/api/v1/openapi.json`)).json();
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], responses }]) => {
      const route = `${method.toUpperCase()} ${path}`;
      return [
        route,
        ...parameters.map((parameter) => `${route} takes ${parameter.name} in the ${parameter.in}`),
        ...Object.keys(responses).map((status) => `${route} answers ${status}`),
      ];
    }),
  );
}

async function commandNames(root) {
  const commands = matchesIn(await polypad(root, '--help'), /(?<=^ {2})[a-z-]+/gm);
  const names = commands.map(async (command) => {
    const help = await polypad(root, command, '--help');
    const subcommands = matchesIn(help.split('\n')[0], new RegExp(`(?<=${command} )[a-z]+`, 'g'));
    const flags = matchesIn(help, /(?<=^ {2}(-\w, )?)--?[a-z][\w-]*/gm);
    return [command, ...[...subcommands, ...flags].map((word) => `${command} ${word}`)];
  });
  return (await Promise.all(names)).flat();
}

/** Returns sorted lists, by kind, for the build in `root`, which `service` serves and `page` shows. */
export async function publicNames(root, service, page) {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = {
    package: await packageNames(root, manifest),
    script: await scriptNames(page),
    selectors: await selectorNames(page),
    actions: actionIds(root),
    routes: await routeNames(service),
    commands: await commandNames(root),
    types: typeNames(root, manifest.exports['.'].types),
  };
  return Object.fromEntries(Object.entries(names).map(([kind, list]) => [kind, [...new Set(list)].sort()]));
}
