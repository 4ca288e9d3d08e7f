/**
 * A host's program, which returns all that it sees. Its source is stored with the fixtures, so it must use nothing from
 * outside itself. Changing it here affects only the releases that are recorded afterwards.
 */
export async function program() {
  const initial = {
    tiles: {
      zone: {
        name: 'categorizer',
        validation: 'compare',
        compareValue: 7,
        exports: { total: { fn: 'sum' } },
      },
    },
  };
  const pad = Polypad.create('#host', { initial, seed: 1, sidebar: false, theme: 'dark', maxZoom: 3 });
  const events = {};
  const seen = {};
  await pad.ready;
  await pad.describe();
  for (const name of 'change selection viewport undo redo options grid export score warning'.split(' '))
    pad.on(name, (event) => {
      events[name] = event instanceof Event ? { cancelable: event.cancelable } : event;
    });

  const card = pad.add({ name: 'number-card', value: 3, x: 60, y: 40 });
  pad.update(card, { value: 7 });
  seen.value = (await pad.describe()).tiles[card].value;
  await pad.settled();
  seen.results = [pad.getScore(), pad.getExports(), Polypad.getExports(pad.serialize())];

  pad.select(card);
  seen.isSelected = pad.getSelection()[0] === card;
  await pad.runAction('color', '#cd0e66');
  seen.colored = pad.serialize().tiles[card];
  pad.undo();
  seen.isUndone = !pad.serialize().tiles[card].color;
  pad.redo();
  seen.change = events.change[card];
  seen.isSelectionHeard = events.selection.tiles[0] === card;

  const [copy] = pad.paste({ a: { name: 'fraction-bar', denominator: 3, count: 2, x: 400, y: 0 } });
  seen.pasted = (await pad.describe()).tiles[copy].value;
  pad.delete(copy, 'unknown');
  seen.tileCount = Object.keys(pad.serialize().tiles).length;
  pad.setOptions({ noRotating: true });
  pad.setGrid('tri-dots');
  pad.setViewport(10, 20, 5);
  await pad.settled();
  seen.viewport = pad.getViewport();
  seen.options = pad.serialize().options;
  const images = [pad.image(60, 40, 'svg'), pad.pngImage(60, 40), Polypad.toImage(initial, 'jpg', 60, 40)];
  seen.images = (await Promise.all(images)).map((url) => /^data:[\w/+]+/.exec(url)[0]);
  seen.fontsStatus = (await fetch(Polypad.loadFonts())).status;
  try {
    pad.unSerialize('{');
  } catch (error) {
    seen.error = [error instanceof Polypad.PolypadError, error.code];
  }

  // These payloads have random ids or free wording in them, and were read above where they could be.
  const { change, selection, warning, ...payloads } = events;
  pad.destroy();
  return JSON.parse(JSON.stringify({ ...seen, events: payloads, warningPath: warning.path }));
}
