// Standard deviations from what figures show in their place. docs/studies.md gives each formula and its source.
import jStat from 'jstat';

export interface Estimate {
  readonly mean: number;
  readonly sd: number;
}

export const sdFromStandardError = (error: number, n: number) => error * Math.sqrt(n);

/** The standard error of a mean, where `arm` is half of its 95% confidence interval. */
export const errorOfMean = (arm: number, n: number) => arm / jStat.studentt.inv(0.975, n - 1);

/** The same for an effect, whose interval is taken from the normal distribution. */
export const errorOfEffect = (arm: number) => arm / jStat.normal.inv(0.975, 0, 1);

export const sdFromInterval = (arm: number, n: number) => sdFromStandardError(errorOfMean(arm, n), n);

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

/** From 0, where the median is in the middle, to 1, where it is at an end. */
const lopsidedness = (low: number, median: number, high: number) => Math.abs(low + high - 2 * median) / (high - low);

/** The tests of Shi and others (2023), with their critical values at the 5% level. */
export const quartilesAreSkewed = (q1: number, median: number, q3: number, n: number) =>
  lopsidedness(q1, median, q3) > 2.65 / Math.sqrt(n) - 6 / n ** 2;

export const rangeIsSkewed = (least: number, median: number, most: number, n: number) =>
  lopsidedness(least, median, most) > 1 / Math.log(n + 9) + 2.5 / (n + 1);
