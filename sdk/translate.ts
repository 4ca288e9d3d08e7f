import { isFields, own } from '../core/base/json.ts';
import { looseName } from '../core/base/loose.ts';
import { expectFields } from '../core/document/read.ts';
import { TRANSLATABLE, type TranslatableType } from '../core/engine/references.ts';

export function translate(
  data: unknown,
  translator: (value: string, type: TranslatableType) => string,
): string {
  const { tiles } = expectFields(data, 'The document');
  for (const tile of Object.values(tiles ?? {}).filter(isFields)) {
    const [name, type] = own(TRANSLATABLE, looseName(tile.name) ?? '') ?? [];
    if (!name || !type) continue;
    // The older format keeps the same text in `options`.
    const field = name in tile ? name : 'options';
    const value = tile[field];
    const translated: unknown = typeof value === 'string' && value && translator(value, type);
    if (translated && typeof translated === 'string') tile[field] = translated;
  }
  return JSON.stringify(data);
}
