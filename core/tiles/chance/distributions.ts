import {
  randomBernoulli,
  randomBinomial,
  randomCauchy,
  randomExponential,
  randomGeometric,
  randomInt,
  randomNormal,
  randomPoisson,
  randomUniform,
} from 'd3-random';
import type { MessageKey } from '../../locales/locale.ts';

export interface Parameter {
  symbol: string;
  label: MessageKey;
  fallback: number;
  min: number;
  max: number;
  whole?: boolean;
}

export interface Distribution {
  parameters: readonly Parameter[];
  isContinuous?: boolean;
  sample(random: () => number, p1: number, p2: number): number;
  /** Returns the interval in which nearly all values lie. */
  range(p1: number, p2: number): [low: number, high: number];
  /** Returns the logarithm of the density, up to an added constant. The tile's sketch is drawn from it. */
  logDensity(x: number, p1: number, p2: number): number;
}

const MIN_POSITIVE_PARAMETER = 1e-6;
const MAX_PARAMETER = 1e9;
const PROBABILITY: Parameter = { symbol: 'p', label: 'parameter.probability', fallback: 0.5, min: 0, max: 1 };
const unrestricted = (symbol: string, label: MessageKey, fallback: number, whole = false): Parameter => ({
  symbol,
  label,
  fallback,
  min: -MAX_PARAMETER,
  max: MAX_PARAMETER,
  whole,
});
const positive = (symbol: string, label: MessageKey, fallback: number): Parameter => ({
  ...unrestricted(symbol, label, fallback),
  min: MIN_POSITIVE_PARAMETER,
});

/** Returns log(n!) by Gosper's approximation, which is accurate enough for a sketch even at 0. */
const logFactorial = (n: number): number =>
  (n ? n * Math.log(n) - n : 0) + Math.log((2 * n + 1 / 3) * Math.PI) / 2;
/** Returns the logarithm of `base` to the power of `n`, taking 0 to the power of 0 as 1. */
const logPower = (base: number, n: number): number => (n ? n * Math.log(base) : 0);
const ordered = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);

function rangeAround(mean: number, variance: number, max = Infinity): [number, number] {
  const reach = 3.5 * Math.sqrt(variance);
  return [Math.max(0, Math.floor(mean - reach)), Math.min(max, Math.ceil(mean + reach))];
}

export const DISTRIBUTIONS = {
  bernoulli: {
    parameters: [PROBABILITY],
    sample: (random, p) => randomBernoulli.source(random)(p)(),
    range: () => [0, 1],
    logDensity: (x, p) => Math.log(x ? p : 1 - p),
  },
  binomial: {
    parameters: [{ ...unrestricted('n', 'parameter.trials', 10, true), min: 0 }, PROBABILITY],
    sample: (random, n, p) => randomBinomial.source(random)(n, p)(),
    range: (n, p) => (n <= 20 ? [0, n] : rangeAround(n * p, n * p * (1 - p), n)),
    logDensity: (k, n, p) => logPower(p, k) + logPower(1 - p, n - k) - logFactorial(k) - logFactorial(n - k),
  },
  cauchy: {
    parameters: [unrestricted('x₀', 'parameter.location', 0), positive('γ', 'parameter.scale', 1)],
    isContinuous: true,
    sample: (random, location, scale) => randomCauchy.source(random)(location, scale)(),
    range: (location, scale) => [location - 6 * scale, location + 6 * scale],
    logDensity: (x, location, scale) => -Math.log(1 + ((x - location) / scale) ** 2),
  },
  continuous: {
    parameters: [unrestricted('a', 'parameter.lowest', 0), unrestricted('b', 'parameter.highest', 1)],
    isContinuous: true,
    sample: (random, a, b) => randomUniform.source(random)(...ordered(a, b))(),
    range: ordered,
    logDensity: () => 0,
  },
  discrete: {
    parameters: [
      unrestricted('a', 'parameter.lowest', 1, true),
      unrestricted('b', 'parameter.highest', 10, true),
    ],
    sample: (random, a, b) => randomInt.source(random)(Math.min(a, b), Math.max(a, b) + 1)(),
    range: ordered,
    logDensity: () => 0,
  },
  exponential: {
    parameters: [{ ...positive('λ', 'parameter.rate', 1), max: 1 / MIN_POSITIVE_PARAMETER }],
    isContinuous: true,
    sample: (random, rate) => randomExponential.source(random)(rate)(),
    range: (rate) => [0, 5 / rate],
    logDensity: (x, rate) => -rate * x,
  },
  geometric: {
    parameters: [{ ...PROBABILITY, min: MIN_POSITIVE_PARAMETER }],
    sample: (random, p) => randomGeometric.source(random)(p)(),
    range: (p) => [1, Math.max(1, Math.ceil(-5 / Math.log1p(-p)))],
    logDensity: (k, p) => logPower(1 - p, k - 1),
  },
  normal: {
    parameters: [unrestricted('μ', 'parameter.mean', 0), positive('σ', 'parameter.deviation', 1)],
    isContinuous: true,
    sample: (random, mean, deviation) => randomNormal.source(random)(mean, deviation)(),
    range: (mean, deviation) => [mean - 3 * deviation, mean + 3 * deviation],
    logDensity: (x, mean, deviation) => -(((x - mean) / deviation) ** 2) / 2,
  },
  poisson: {
    parameters: [{ ...positive('λ', 'parameter.mean', 4), min: 0 }],
    sample: (random, mean) => randomPoisson.source(random)(mean)(),
    range: (mean) => rangeAround(mean, mean),
    logDensity: (k, mean) => logPower(mean, k) - logFactorial(k),
  },
} satisfies Record<string, Distribution>;

export type DistributionName = keyof typeof DISTRIBUTIONS;
export const DISTRIBUTION_NAMES = Object.keys(DISTRIBUTIONS) as DistributionName[];
