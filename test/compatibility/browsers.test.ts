import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BROWSERS } from '../../scripts/build/bundle.ts';
import { supportChecker } from '../support/browser-support.ts';

const [, chrome, firefox, safari] = /Chrome ([\d.]+), Firefox ([\d.]+) or Safari (\d+\.\d+)/.exec(
  readFileSync('README.md', 'utf8'),
);
const { inScript, inStyles } = supportChecker({ chrome, firefox, safari });

/** A browser that lacks one of these ignores it, and loses only some polish or speed. */
const HARMLESS = [
  'content-visibility',
  'font-family: math',
  'forced-color-adjust',
  'math-style',
  'overflow-anchor',
  'scrollbar-gutter',
  'scrollbar-width',
  'text-decoration: dotted',
  '.fontKerning',
  '.imageSmoothingQuality',
  '.letterSpacing',
  '.textRendering',
  'Symbol.dispose',
];
/** The code tests for these before it uses them. */
const GUARDED = [
  '.currentCSSZoom',
  '.getCoalescedEvents',
  '.moveBefore',
  '.toWellFormed',
  'Error.captureStackTrace',
];
/** These are members of our own or a library's objects, which only share a name with a new feature. */
const NAMESAKES = ['.closedBy', '.getHTML', '.isDisjointFrom', '.isError', '.isValid', '.toArray'];
/**
 * A library guards these, or uses them only in parts that a pad never reaches. Each is allowed only in a file that
 * holds the library, which is recognised by a string in its code.
 */
const IN_LIBRARIES = {
  ML__latex: [
    ':has',
    '.ariaDisabled',
    '.ariaLabel',
    '.hidePopover',
    '.showPopover',
    'navigator.userAgentData',
    'navigator.vibrate',
  ],
  'data-sre-highlighter': [':has'],
  'granularity:"grapheme"': ['Intl.Segmenter'],
};

function allowedIn(text) {
  const inLibraries = Object.entries(IN_LIBRARIES).flatMap(([mark, features]) =>
    text.includes(mark) ? features : [],
  );
  return [...HARMLESS, ...GUARDED, ...NAMESAKES, ...inLibraries];
}

test('the build targets the browsers that the README promises', () => {
  expect(BROWSERS.toSorted()).toEqual([`chrome${chrome}`, `firefox${firefox}`, `safari${safari}`]);
});

test.each([
  ['URL.canParse(a)', 'URL.canParse'],
  ['Object.groupBy(a, b)', 'Object.groupBy'],
  ['Promise.withResolvers()', 'Promise.withResolvers'],
  ['AbortSignal.any([])', 'AbortSignal.any'],
  ['a.isSubsetOf(b)', '.isSubsetOf'],
  ['a.ariaPressed', '.ariaPressed'],
  ['requestIdleCallback(a)', 'requestIdleCallback'],
  ['new Intl.Segmenter()', 'Intl.Segmenter'],
  ['a.querySelector("p:has(b)")', ':has'],
  ['a.appendChild(b.createElement("style")).textContent = "a{text-wrap:balance}"', 'text-wrap'],
])('the check finds %s', (code, feature) => {
  expect(inScript(code)).toContain(feature);
});

test('the check finds new syntax and new styles', () => {
  expect(() => inScript('/[a]/v')).toThrow();
  const found = inStyles('a:has(b){color:light-dark(red,blue);content:"a"/"";&:hover{top:1lh}}');
  expect(found).toEqual(expect.arrayContaining([':has', 'light-dark()', 'content: / alt', '&', 'lh']));
});

test('every script and style that a browser gets works in the promised browsers', () => {
  // Other languages differ only in their strings.
  const paths = globSync([
    'dist/public/*.{js,css,html}',
    'dist/public/assets/*/{,lesson/}*.{js,css}',
    'dist/public/assets/*/{sdk,embed,lesson}/en.*',
    'dist/sdk/index.js',
    'dist/cli/player.js',
  ]);
  const problems = [];
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    const inline = (pattern) => [...text.matchAll(pattern)].map(([, content]) => content);
    const isPage = /\.(html|txt)$/.test(path);
    const scripts = isPage
      ? inline(/<script(?: type="module")?>(.*?)<\/script>/gs)
      : /js$/.test(path)
        ? [text]
        : [];
    const styles = isPage ? inline(/<style>(.*?)<\/style>/gs) : /css$/.test(path) ? [text] : [];
    for (const feature of [...scripts.flatMap(inScript), ...styles.flatMap(inStyles)])
      if (!allowedIn(text).includes(feature)) problems.push(`${feature} in ${path}`);
  }
  expect(paths.filter((path) => /(embed|lesson|sdk)\/en\./.test(path))).toHaveLength(4);
  expect(problems).toEqual([]);
});
