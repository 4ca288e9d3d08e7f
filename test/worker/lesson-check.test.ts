import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'polypad lesson#'));
afterAll(() => rmSync(folder, { recursive: true }));

function check(files, ...args) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const command = [resolve('cli/polypad.mjs'), 'lesson', 'check', ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  return { status, lines: (stdout + stderr).trim().split('\n') };
}

test('warnings have their lines, and the share of whole steps is printed', () => {
  const source = '[sum](gloss:sum) [[4]]\n\n    include dot.svg\n\n---\n\n    x-globe\n    p\n    x-globe';
  const files = {
    'one/a.md': Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'one/dot.svg': '<svg><circle r="1"/></svg>',
    'shared/glossary.yaml': 'sum: A total',
  };
  expect(check(files, 'one/a.md')).toEqual({
    status: 0,
    lines: [
      'one/a.md:7: warning: “x-globe” is not supported, and is left out. (also on line 9)',
      'one/a.md: 1 of 2 steps show whole (50%); 0 with a part left out, and 1 with a placeholder.',
    ],
  });
});

test('it fails for each goal that cannot be completed, and goes on after a bad file', () => {
  const source = [
    '> goals: watch',
    '{.reveal(when="blank-0")} [[2]]',
    '    x-polypad(src="empty.json" goal="built")',
    `[[${'long '.repeat(50)}word]]`,
  ].join('\n\n');
  const { status, lines } = check({ 'b.md': source, 'empty.json': '{"tiles": {}}' }, 'none.md', 'b.md');
  expect(status).toBe(1);
  expect(lines.filter((line) => line.includes('error')).sort()).toEqual([
    'b.md:1: error: The goal “watch” cannot be completed.',
    'b.md:3: error: The goal “blank-0” cannot be completed.',
    'b.md:5: error: The canvas “empty.json” cannot complete the goal “built”. It has nothing to mark.',
    expect.stringContaining('b.md:7: error: The blank refuses its own solution'),
    'none.md: error: There is no such file.',
  ]);
});

test('a goal of the host must be named', () => {
  const files = { 'c.md': '> goals: watch\n\nText' };
  expect([check(files, 'c.md').status, check(files, 'c.md', '--host-goal', 'watch').status]).toEqual([1, 0]);
});
