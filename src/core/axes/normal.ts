// The standard normal distribution, to about 12 digits also far out in its tails.

const density = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Beyond this the series loses digits to cancellation, and the continued fraction converges fast. */
const TAIL = 3;

/** The share of the distribution below `z`. */
export function normalShare(z: number): number {
  if (z > 0) return 1 - normalShare(-z);
  if (z < -TAIL) {
    let fraction = -z;
    for (let k = 60; k > 0; k--) fraction = k / fraction - z;
    return density(z) / fraction;
  }
  let sum = z;
  for (let k = 3, term = z; Math.abs(term) > 1e-17; k += 2) {
    term *= (z * z) / k;
    sum += term;
  }
  return 0.5 + density(z) * sum;
}

/** NaN unless `share` is between 0 and 1. Newton's method on the logarithm, which is concave, so it always converges. */
export function normalQuantile(share: number): number {
  if (!(share > 0 && share < 1)) return NaN;
  if (share > 0.5) return -normalQuantile(1 - share);
  let z = -Math.sqrt(-2 * Math.log(2 * share));
  for (let round = 0, step = 1; round < 20 && Math.abs(step) > 1e-9; round++) {
    const below = normalShare(z);
    step = (Math.log(below / share) * below) / density(z);
    z -= step;
  }
  return z + 0;
}
