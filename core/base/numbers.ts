export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

export const lcm = (a: number, b: number): number => (a / gcd(a, b)) * b;
