// Lenient readers for values as people and databases store them. Each returns `undefined` for what it cannot
// read.

export function looseNumber(value: unknown): number | undefined {
  const number =
    typeof value === 'string' && /\d/.test(value) ? Number(value.trim().replace(/^[−–]/, '-')) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function looseText(value: unknown): string | undefined {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

/** Reads a name or an enum value, ignoring letter case and surrounding spaces. */
export function looseName(value: unknown): string | undefined {
  return looseText(value)?.trim().toLowerCase();
}

export function looseFlag(value: unknown): boolean | undefined {
  const name = looseName(value);
  if (name === 'true' || name === '1') return true;
  return name === 'false' || name === '0' ? false : undefined;
}

/** Reads a list that is given as an array or as comma-separated text. */
export function looseList(value: unknown): string[] {
  const parts = Array.isArray(value) ? value : (looseText(value)?.split(',') ?? []);
  return parts.map((part) => looseText(part)?.trim() ?? '').filter(Boolean);
}
