/** Trial division stays quick up to this number, even for a pad full of prime factor circles. */
export const MAX_FACTORISED = 1e9;

/** Returns the prime factors in ascending order. 0 and 1 have none. */
export function primeFactors(value: number): number[] {
  const factors: number[] = [];
  let rest = value;
  for (let p = 2; p * p <= rest; p += p === 2 ? 1 : 2) {
    for (; rest % p === 0; rest /= p) factors.push(p);
  }
  return rest > 1 ? [...factors, rest] : factors;
}
