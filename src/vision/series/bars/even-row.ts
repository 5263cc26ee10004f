// Bars stand evenly. A longer step then shows that one is missing.
import { median, pairs } from 'd3-array';

/** The share by which a step may differ from the usual one. */
const EVEN = 0.12;

/** The usual step between places in ascending order, where most steps are as long. */
export function pitchOf(places: readonly number[]): number | undefined {
  const steps = pairs(places, (a, b) => b - a);
  const usual = median(steps) ?? 0;
  return steps.filter((step) => isStep(step, usual)).length > 0.6 * steps.length ? usual : undefined;
}

export const isStep = (length: number, pitch: number) => Math.abs(length - pitch) <= EVEN * pitch + 1;

/** The index of the place after which an even row lacks one or a few. */
export function gapIn(places: readonly number[]): number | undefined {
  const pitch = pitchOf(places) ?? NaN;
  const index = pairs(places).findIndex(([a, b]) => [2, 3, 4].some((count) => isStep((b - a) / count, pitch)));
  return index < 0 ? undefined : index;
}
