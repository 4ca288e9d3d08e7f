/** Two numbers may differ by this share of their size, which allows for another order of rounding. */
const MAX_RELATIVE_ERROR = 1e-6;

const isObject = (value) => typeof value === 'object' && value !== null;

function isSame(recorded, current) {
  if (typeof recorded !== 'number' || typeof current !== 'number') return recorded === current;
  return Math.abs(recorded - current) <= MAX_RELATIVE_ERROR * Math.max(1, Math.abs(recorded));
}

/** Lists what `current` has lost or changed. An object may gain keys, but an array must keep its length. */
export function losses(recorded, current, path = '') {
  const isComparable =
    isObject(recorded) &&
    isObject(current) &&
    Array.isArray(recorded) === Array.isArray(current) &&
    (!Array.isArray(recorded) || recorded.length === current.length);
  if (isComparable)
    return Object.entries(recorded).flatMap(([key, value]) => losses(value, current[key], `${path}/${key}`));
  if (isSame(recorded, current)) return [];
  return [`${path} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(current)}`];
}
