/** Beyond this, the products in an orientation test overflow. */
const MAX_ORDINATE = 1e150;

export function checkedTolerance(tolerance: number): number {
  if (Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new RangeError(`A tolerance must be a finite number from 0, not ${tolerance}.`);
}

/** The largest size of any X or Y. Throws where one is not a number to calculate with. */
export function checkedMagnitude(xy: Float64Array, lineIndex: number): number {
  let magnitude = 0;
  for (let i = 0; i < xy.length; i++) {
    const size = Math.abs(xy[i]);
    if (size <= magnitude) continue;
    if (!(size <= MAX_ORDINATE)) {
      const place = `Coordinate ${i >> 1} of line ${lineIndex} has ${i % 2 ? 'Y' : 'X'} = ${xy[i]}`;
      throw new RangeError(`${place}, but needs a number within ±${MAX_ORDINATE}.`);
    }
    magnitude = size;
  }
  return magnitude;
}
