/** Several results are kept for each key, because one table may feed several charts. */
const MAX_ENTRIES_PER_KEY = 8;

/**
 * Returns a cache that keeps the latest results for each key, and reuses one while its dependencies are
 * identical. A tile with a cable is evaluated on every frame of a drag, which would be slow for thousands of
 * rows.
 */
export function createCache<T>(): (key: object, dependencies: readonly unknown[], compute: () => T) => T {
  const cache = new WeakMap<object, { dependencies: readonly unknown[]; result: T }[]>();
  return (key, dependencies, compute) => {
    const entries = cache.get(key) ?? [];
    const hit = entries.find(
      (entry) =>
        entry.dependencies.length === dependencies.length &&
        entry.dependencies.every((part, i) => part === dependencies[i]),
    );
    if (hit) return hit.result;
    const result = compute();
    cache.set(key, [{ dependencies, result }, ...entries].slice(0, MAX_ENTRIES_PER_KEY));
    return result;
  };
}
