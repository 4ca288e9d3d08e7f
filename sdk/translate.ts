import { isFields } from '../core/base/json.ts';
import { expectFields } from '../core/document/read.ts';
import type { TranslatableType } from '../core/engine/traits.ts';
import { traitsOf } from '../core/tiles/traits.ts';

export function translate(
  data: unknown,
  translator: (value: string, type: TranslatableType) => string,
): string {
  const { tiles } = expectFields(data, 'The document');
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
