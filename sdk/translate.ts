import { isFields } from '../core/base/json.ts';
import { inputError, plainCopy } from '../core/document/input.ts';
import { expectFields } from '../core/document/read.ts';
import type { TranslatableType } from '../core/engine/traits.ts';
import { traitsOf } from '../core/tiles/traits.ts';

function translateInPlace(
  data: unknown,
  translator: (value: string, type: TranslatableType) => string,
): string {
  const { tiles } = expectFields(data, 'The document');
  // Data that JSON cannot hold is refused before any of it is changed.
  plainCopy(data, []);
  for (const tile of Object.values(tiles ?? {}).filter(isFields)) {
    const { translatable } = traitsOf(tile);
    if (!translatable) continue;
    // The older format keeps the same text in `options`.
    const field = translatable.field in tile ? translatable.field : 'options';
    const value = tile[field];
    const translated: unknown = typeof value === 'string' && value && translator(value, translatable.type);
    if (translated && typeof translated === 'string') tile[field] = translated;
  }
  return JSON.stringify(data);
}

/** What the translator throws is the host's own error, so it is passed on as it is. */
export const translate: typeof translateInPlace = (data, translator) => {
  let isTranslating = false;
  try {
    return translateInPlace(data, (value, type) => {
      isTranslating = typeof translator === 'function';
      const translated = translator(value, type);
      isTranslating = false;
      return translated;
    });
  } catch (error) {
    throw isTranslating ? error : inputError('invalid-argument', 'An argument of translate()', error);
  }
};
