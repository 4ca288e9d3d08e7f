// Checks that hold for every tile in the registry, so a new tile or family is tested without being listed here.

import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { sceneWith } from '../support/number-tiles.ts';
import { definitions } from '../support/scene.ts';

await prepare([...paletteOf(definitions).flatMap(({ tiles }) => tiles), { name: 'equation', expr: 'x' }]);

const AWKWARD_NUMBERS = [0, -3, 2.5, 1e-7, 1e6, 1e15, -1e300];
const AWKWARD_VALUES = [undefined, ...AWKWARD_NUMBERS, '', 'nonsense', '0,0', '0 0,0 0,0 0', '[[', [], {}];

/** Text in the syntax of the various string fields. Each field must react to one, or to a value in its palette. */
const SAMPLE_TEXTS = [
  '3',
  'A',
  'red',
  '8,9',
  '90,270',
  '10,20,30',
  '1/4',
  'a\n1',
  'kh',
  'kite',
  'circle',
  'segment(point(0,0),point(90,0))',
];

/** These fields do not change how a single tile looks. The tests of their own tiles cover them. */
const UNSEEN_FIELDS = /^(playback|aggregation|colorBy|duration|level|children|inputs)$/;

/** These need a flip, a container or a syntax of their own to show. `transformations.test.ts` covers them. */
const SHAPE_FIELDS = /^(backColor|labelIsValue|crop|outline|radians)$/;

/** These fields are only heard, and `tile-sounds.test.ts` covers them. */
const HEARD_FIELDS = /^(pitch|tempo|instrument|musicScale|descends|playsBy|pressesButtons)$/;

/** A chart needs a table, and other tiles ignore its cable. */
const TABLE = { name: 'table', data: 'x,a,b\np,1,2\nq,3,-4', x: 2000, cables: [{ toTileId: '0' }] };

function samplesFor(name, { type, min, max }, entries) {
  const inPalette = entries.map((data) => data[name]);
  if (type === 'boolean') return [true, false];
  if (type === 'number') return [3, 0, 0.5, 160, min, max, ...inPalette];
  return type.startsWith("'") ? type.match(/[^' |]+/g) : [...SAMPLE_TEXTS, ...inPalette];
}

function appearanceOf({ def, tile, ctx, drawing, description }) {
  const handles = def
    .handles?.(tile, ctx)
    .map(({ at, label, drag, step }) => [
      at,
      label,
      drag?.({ x: 77, y: 33 }, at) ?? {},
      step?.(1, { x: 1, y: 0 }) ?? {},
    ]);
  return JSON.stringify({ drawing, description, handles, names: def.dependencies?.provides?.(tile) });
}

/** Runs every action, and returns the frames of the animations that they start. */
function runEveryAction(scene, node) {
  return actionsOf(scene, [node])
    .filter(({ id }) => id !== 'split-tiles')
    .flatMap((action) => {
      const edit = new Edit(scene);
      try {
        action.run(edit);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      return edit.effects.flatMap(({ look }) => (look ? [1, 0.5, 0].map((left) => look(node, left)) : []));
    });
}

describe.each(definitions)('$name', (definition) => {
  const { name, fields } = definition;
  const entries = paletteOf([definition]).map(({ tiles: [data] }) => data);
  const example = entries[Math.floor(entries.length / 2)] ?? { name };

  test('draws, describes and acts sensibly with zero, negative, fractional, huge and missing values', () => {
    const changes = Object.keys(fields).flatMap((field) => AWKWARD_VALUES.map((value) => [field, value]));
    for (const [field, value] of changes) {
      const context = `${field}: ${JSON.stringify(value)}`;
      const scene = sceneWith([{ ...example, [field]: value }, TABLE]);
      const node = scene.nodes.get('0');
      const frames = JSON.stringify(runEveryAction(scene, node));
      expect(appearanceOf(node) + frames, context).not.toMatch(/NaN|Infinity|undefined|null/);
      expect([...walk(node.drawing)].length, context).toBeLessThan(5000);
      // An empty text box has an outline to type in, and nothing to draw.
      if (node.outline.length && !definition.editing?.editor) expect(node.drawing, context).not.toEqual([]);
      // A warning about the tile as a whole, and not about a field, is an error in the tile's code.
      const errors = scene
        .warnings()
        .filter(({ path, message }) => path === 'tiles.0' && !/depends on itself/.test(message));
      expect(errors, context).toEqual([]);
    }
  });

  // The fields of an activity decide how it is marked, which `activities.test.ts` checks.
  test.skipIf(definition.activity)('has no field without an effect', () => {
    const appearance = (data) => appearanceOf(sceneWith([data, TABLE]).nodes.get('0'));
    const variations = Object.entries(fields).flatMap(([other, field]) =>
      samplesFor(other, field, entries).map((value) => ({ ...example, rot: 20, [other]: value })),
    );
    // Some fields matter only in combination with another, as a label's size does with its text.
    const switchedOn = Object.fromEntries(
      Object.entries(fields).flatMap(([key, { type }]) => (type === 'boolean' ? [[key, true]] : [])),
    );
    const bases = [
      example,
      ...entries,
      ...variations,
      ...variations.map((data) => ({ ...data, ...switchedOn })),
    ];
    const idle = Object.entries(fields).filter(([key, field]) => {
      const samples = samplesFor(key, field, entries);
      const hasEffect = (base) =>
        samples.some((value) => appearance({ ...base, [key]: value }) !== appearance(base));
      const isCoveredElsewhere = [UNSEEN_FIELDS, SHAPE_FIELDS, HEARD_FIELDS].some((names) => names.test(key));
      return !isCoveredElsewhere && !bases.some(hasEffect);
    });
    expect(idle.map(([key]) => key)).toEqual([]);
  });
});
