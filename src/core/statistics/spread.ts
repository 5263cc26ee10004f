// Standard deviations from what figures show in their place. docs/studies.md gives each formula and its source.
import jStat from 'jstat';

export interface Estimate {
  readonly mean: number;
  readonly sd: number;
}

export const sdFromStandardError = (error: number, n: number) => error * Math.sqrt(n);

/** `arm` is half of the 95% confidence interval of a mean. */
export const sdFromInterval = (arm: number, n: number) =>
  sdFromStandardError(arm / jStat.studentt.inv(0.975, n - 1), n);

/** The distance, in standard deviations, between a normal quantile and its mirror image. */
const spanAt = (share: number) => 2 * jStat.normal.inv(share, 0, 1);

const blended = (weight: number, middle: number, median: number) => weight * middle + (1 - weight) * median;

/** The mean after Luo and others (2018), and the SD after Wan and others (2014). Both take the data to be normal. */
export const estimateFromQuartiles = (q1: number, median: number, q3: number, n: number): Estimate => ({
  mean: blended(0.7 + 0.39 / n, (q1 + q3) / 2, median),
  sd: (q3 - q1) / spanAt((0.75 * n - 0.125) / (n + 0.25)),
});

export const estimateFromRange = (least: number, median: number, most: number, n: number): Estimate => ({
  mean: blended(4 / (4 + n ** 0.75), (least + most) / 2, median),
  sd: (most - least) / spanAt((n - 0.375) / (n + 0.25)),
});
