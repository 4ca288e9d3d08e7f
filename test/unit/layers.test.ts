// The linter keeps each layer of core from importing the layers above it. These tests check what it cannot:
// cycles between the folders of one layer, and cycles between the folders of the widget.

import { globSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { dependencyOrder } from '../../core/engine/order.ts';
import { ROOT, readText } from '../../scripts/build/paths.ts';

/** Matches static imports, re-exports and dynamic imports of a relative path. */
const IMPORT = /(?:\b(?:import|export)( type)?\s[^;']*?from |\bimport[ (]\s*)'(\.[^']+)'/g;

/** Files that lie directly in `core` or `widget` count as one folder. */
function folderOf(path) {
  const [top, folder, file] = path.split('/');
  return file ? `${top}/${folder}` : top;
}

function sourcesIn(top) {
  return globSync(`${top}/**/*.{ts,tsx}`, { cwd: ROOT }).map((path) => path.replaceAll('\\', '/'));
}

/** Returns each group of folders that import each other in a circle. */
function folderCycles(top, { withTypes }) {
  const imported = new Map();
  for (const path of sourcesIn(top)) {
    const targets = imported.get(folderOf(path)) ?? new Set();
    imported.set(folderOf(path), targets);
    for (const [, isType, relative] of readText(path).matchAll(IMPORT)) {
      if (withTypes || !isType) targets.add(folderOf(posix.join(posix.dirname(path), relative)));
    }
  }
  expect([...imported.values()].some((targets) => targets.size > 3)).toBe(true);
  const groups = dependencyOrder(new Set(imported.keys()), (folder) => [...imported.get(folder)]);
  return groups.filter((group) => group.length > 1);
}

test('no folder of core is in an import cycle, types included', () => {
  expect(folderCycles('core', { withTypes: true })).toEqual([]);
});

test('no folder of the widget is in a cycle of value imports', () => {
  expect(folderCycles('widget', { withTypes: false })).toEqual([]);
});

test('the linter has given every folder of core a layer', () => {
  const rules = readText('biome.json');
  const folders = new Set(sourcesIn('core').map((path) => folderOf(path).split('/')[1]));
  const unplaced = [...folders].filter((folder) => folder && !rules.includes(`/${folder}/**"`));
  expect(unplaced).toEqual([]);
});
