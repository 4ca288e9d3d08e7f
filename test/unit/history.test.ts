import { expect, test } from 'vitest';
import { readDocument } from '../../core/document/read.ts';
import { Authority } from '../../core/protocol/authority.ts';

function open() {
  const authority = new Authority({ changed() {}, selected() {}, viewed() {} });
  authority.load(readDocument({ tiles: { a: { name: 'text', x: 0 }, b: { name: 'text', x: 0 } } }));
  return {
    set: (id, fields, byHost = false) => authority.edit({ [id]: [{}, fields] }, { byHost }),
    get: (id) => authority.doc.get(id),
    /** Goes as far as it can, and returns the number of steps. */
    travel(direction) {
      let steps = 0;
      for (; authority.history.can(direction); steps++) authority.undoOrRedo(direction);
      return steps;
    },
  };
}

test('the last 1,000 steps can be undone and redone, and undone steps make room again', () => {
  const { set, get, travel } = open();
  for (let x = 1; x <= 1500; x++) set('a', { x });
  expect([travel('undo'), get('a').x]).toEqual([1000, 500]);
  expect([travel('redo'), get('a').x]).toEqual([1000, 1500]);
  travel('undo');
  for (let x = 1; x <= 1000; x++) set('b', { x });
  expect([travel('undo'), get('b').x]).toEqual([1000, 0]);
});

test('a host’s animation never pushes out the user’s steps', () => {
  const { set, get, travel } = open();
  set('a', { x: 7 });
  for (let x = 1; x <= 5000; x++) set('b', { x }, true);
  expect([travel('undo'), get('a').x, get('b').x]).toEqual([1001, 0, 4000]);
  expect([travel('redo'), get('a').x, get('b').x]).toEqual([1001, 7, 5000]);
});

test('a host’s step goes when a later one of the user does', () => {
  const { set, get, travel } = open();
  set('b', { x: 7 }, true);
  for (let x = 1; x <= 1001; x++) set('a', { x });
  expect([travel('undo'), get('a').x, get('b').x]).toEqual([1000, 1, 7]);
});

test.each([false, true])('large steps are kept up to 20 MB (by the host: %s)', (byHost) => {
  const { set, get, travel } = open();
  // Each step holds 3 MB before and 3 MB after.
  for (const letter of 'abcdefgh') set('a', { html: letter.repeat(3 * 1024 * 1024) }, byHost);
  expect([travel('undo'), get('a').html[0]]).toEqual([3, 'e']);
});
