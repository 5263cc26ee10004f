// The limits of a shaded band at each row of its curve.
import { bisector, sort } from 'd3-array';
import type { Calibration } from '../../axes/calibration.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Band } from '../document.ts';
import type { Row } from './axes-reader.ts';

/** In pixels: how far a curve may outrun its band, as the cap of its line does. */
const OVERHANG = 3;

const byX = bisector(({ x }: { x: number }) => x);

/** It gives a limit's value at a row, by interpolation in pixels. At a step, that is the side of higher X. */
function limitReader(limit: readonly ImagePoint[], calibration: Calibration) {
  const { scales } = calibration;
  const read = limit.map((pixel) => ({ ...calibration.toData(pixel), pixel }));
  const known = sort(read.length && read[0].x > read[read.length - 1].x ? read.reverse() : read, ({ x }) => x);
  return ({ x, pixelSize }: Row): number | undefined => {
    const index = byX.right(known, x);
    const [a, b] = [known.at(Math.max(0, index - 1)), known.at(Math.min(index, known.length - 1))];
    if (!a || !b) return undefined;
    if (a === b) return Math.abs(a.x - x) <= OVERHANG * pixelSize.x ? a.y : undefined;
    const share = (scales.x.forward(x) - scales.x.forward(a.x)) / (scales.x.forward(b.x) - scales.x.forward(a.x));
    const along = (field: keyof ImagePoint) => a.pixel[field] + share * (b.pixel[field] - a.pixel[field]);
    return calibration.toData({ px: along('px'), py: along('py') }).y;
  };
}

/** It gives a row its limits. */
export function bandReader({ upper, lower }: Band, calibration: Calibration): (row: Row) => Row {
  const limits = [lower, upper].map((limit) => limitReader(limit, calibration));
  return (row) => {
    const [a, b] = limits.map((limitAt) => limitAt(row));
    const isReversed = a !== undefined && b !== undefined ? a > b : (a ?? row.y) > (b ?? row.y);
    const [yLow, yHigh] = isReversed ? [b, a] : [a, b];
    const measured = row.measured && { ...row.measured, yLow, yHigh };
    return { ...row, yLow: row.typed?.yLow ?? yLow, yHigh: row.typed?.yHigh ?? yHigh, measured };
  };
}
