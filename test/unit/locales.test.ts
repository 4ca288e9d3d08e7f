import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { CATALOGUES, localeFor } from '../../core/locales/catalogues.ts';
import { findLocale, LOCALE_CODES, tagOf } from '../../core/locales/codes.ts';
import { joinArabic } from '../../core/text/arabic.ts';
import { largeScriptOf } from '../../core/text/faces.ts';
import { glyphFileOf } from '../../core/text/measure.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf, sceneOf } from '../../core/tiles/palette.ts';
import { matches } from '../../widget/chrome/search.ts';
import { formsOf, strangers } from '../support/languages.ts';
import { definitions, sceneFrom } from '../support/scene.ts';

const entries = paletteOf(definitions);
await prepare(entries.flatMap(({ tiles }) => tiles));

const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe.each(LOCALE_CODES)('%s', (code) => {
  const catalogue = CATALOGUES[code];
  const locale = localeFor(code);

  test('has the keys and placeholders of English, and plural forms that the language has', () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(CATALOGUES.en).sort());
    const { pluralCategories } = new Intl.PluralRules(tagOf(code)).resolvedOptions();
    for (const [key, message] of Object.entries(catalogue)) {
      const wanted = placeholdersIn(formsOf(CATALOGUES.en[key]).at(-1));
      expect(placeholdersIn(message.other ?? message), key).toEqual(wanted);
      if (typeof message === 'string') continue;
      expect(wanted, key).toContain('{count}');
      expect(pluralCategories, key).toEqual(expect.arrayContaining(Object.keys(message)));
      expect(wanted, key).toEqual(expect.arrayContaining(placeholdersIn(formsOf(message).join())));
    }
  });

  test.runIf(code !== 'en')('leaves no phrase in English', () => {
    const isPhrase = (text) => /[a-z]{2,} [a-z]{3,} [a-z]{2,}/i.test(text);
    const same = Object.keys(catalogue).filter((key) =>
      formsOf(catalogue[key]).some((text) => isPhrase(text) && formsOf(CATALOGUES.en[key]).includes(text)),
    );
    expect(same).toEqual([]);
  });

  test('is written in characters that our fonts have', () => {
    const chars = new Set(joinArabic(Object.values(catalogue).flatMap(formsOf).join('')));
    const lacking = [...chars].filter(
      (char) => !/\p{Cf}/u.test(char) && !largeScriptOf(char) && !glyphFileOf(char, { size: 1 }),
    );
    expect(lacking).toEqual([]);
  });

  test('describes every palette entry, and names its handles, each of which a key can work', () => {
    for (const { name, tiles } of entries) {
      for (const { def, tile, ctx, description, entry } of sceneOf(tiles, { locale }).nodes.values()) {
        const handles = def.handles?.(tile, ctx) ?? [];
        const texts = [description, ...handles.map(({ label }) => label)];
        for (const text of texts) expect(text, name).toMatch(/^(?!.*(undefined|NaN|[{}])).*[\p{L}\d]/su);
        expect(strangers(texts.join(' '), code), name).toEqual([]);
        for (const { id, step, press, holds } of handles)
          expect(step ?? press ?? holds, `${id} of ${name}`).toBeTruthy();
        expect(entry.warnings, name).toEqual([]);
      }
    }
  });
});

test('regional tags and zh find their language', () => {
  const tags = ['pt-BR', 'zh', 'zh-Hans-CN', 'cn', ' DE_at ', 'ar-EG', 'ja', undefined];
  expect(tags.map(findLocale)).toEqual(['pt', 'cn', 'cn', 'cn', 'de', 'ar', undefined, undefined]);
});

test('Russian counts in three forms', () => {
  const words = [1, 2, 5, 11, 21, 22].map((count) => localeFor('ru').t('money.USD', { count }).split(' ')[1]);
  expect(words).toEqual(['доллар', 'доллара', 'долларов', 'долларов', 'доллар', 'доллара']);
});

test.each([
  ['en', '0.5'],
  ['de', '0,5'],
  ['fr', '0,5'],
  ['ru', '0,5'],
  ['cn', '0.5'],
  ['ar', '0.5'],
])('labels in %s write a half as %s', (code, half) => {
  const tiles = {
    line: { name: 'number-line', start: '0', step: '0.5' },
    card: { name: 'number-card', value: 0.5 },
    bar: { name: 'fraction-bar', denominator: 2, count: 1, active: 1, labels: 'decimal' },
  };
  for (const { drawing, name } of sceneFrom({ tiles }, { locale: localeFor(code) }).nodes.values()) {
    const text = [...walk(drawing)].map((shape) => shape.text ?? '').join('');
    expect(text, name).toContain(half);
  }
});

test('the search ignores case and accents, and finds Chinese and Korean without spaces', () => {
  expect(matches('DREIECKE wurfel', 'Würfel Dreiecke')).toBe(true);
  expect(matches('三角', '等边三角形')).toBe(true);
  expect(matches('삼각', '정삼각형')).toBe(true);
  expect(matches('사각', '정삼각형')).toBe(false);
});
