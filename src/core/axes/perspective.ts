import { mean } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { Axis } from '../project/document.ts';
import { calibrated, numbered, refusal, type AxesKind } from './calibration.ts';
import { bearing, turn } from './plane.ts';
import { calibrateXy, xy } from './xy.ts';

/** An X/Y chart photographed at an angle. The four corners of its frame flatten it, and its marks are read as usual. */
export const perspective: AxesKind = {
  guide: (axes) => [
    {
      group: 'anchors',
      title: 'Corners',
      needed: ['bottom left', 'bottom right', 'top right', 'top left'].map(
        (which) => `the ${which} corner of the plot’s frame`,
      ),
      name: numbered('C'),
    },
    ...xy.guide(axes),
  ],
  calibrate({ anchors = [], x, y }) {
    if (anchors.length < 4) return { problems: [] };
    const sheet = flattening(anchors.slice(0, 4));
    if (!sheet)
      return refusal(anchors, 'These are not the corners of a rectangle. Drag each to its corner of the frame.');
    const flat = (axis: Axis) => ({ ...axis, marks: axis.marks.map((mark) => ({ ...mark, ...sheet.flatten(mark) })) });
    const { calibration, problems } = calibrateXy({ x: flat(x), y: flat(y), alignment: 'square' });
    if (!calibration) return { problems };
    return calibrated(
      {
        scales: calibration.scales,
        ranges: calibration.ranges,
        toData: (point) => calibration.toData(sheet.flatten(point)),
        toPixel: (point) => sheet.restore(calibration.toPixel(point)),
      },
      calibration.residuals,
    );
  },
};

/** A corner flatter than about 5° is none. */
const MIN_SINE = 0.09;

/**
 * The projective map between four corners, in any order, and an upright rectangle of about their size.
 * Undefined unless they are convex. Beyond the horizon it gives NaN.
 */
function flattening(corners: readonly ImagePoint[]) {
  const middle = { px: mean(corners, ({ px }) => px) ?? NaN, py: mean(corners, ({ py }) => py) ?? NaN };
  const ring = corners.toSorted((p, q) => bearing(middle, q) - bearing(middle, p));
  const isConvex = ring.every((corner, k) => {
    const [before, after] = [ring[(k + 3) % 4], ring[(k + 1) % 4]];
    return turn(before, corner, after) > MIN_SINE * pixelDistance(before, corner) * pixelDistance(corner, after);
  });
  if (!isConvex) return undefined;
  const [a, b, c, d] = ring;
  const [width, height] = [pixelDistance(a, b), pixelDistance(a, d)];
  const rectangle = [
    { px: 0, py: 0 },
    { px: width, py: 0 },
    { px: width, py: height },
    { px: 0, py: height },
  ];
  return { flatten: projection([a, b, c, d], rectangle), restore: projection(rectangle, [a, b, c, d]) };
}

/** A projective map only rescales barycentric coordinates, and the fourth point says by how much. */
function projection(from: readonly ImagePoint[], to: readonly ImagePoint[]): (point: ImagePoint) => ImagePoint {
  const weights = ([a, b, c]: readonly ImagePoint[], p: ImagePoint) => [turn(p, b, c), turn(a, p, c), turn(a, b, p)];
  const fourth = weights(from, from[3]);
  const factors = weights(to, to[3]).map((weight, k) => weight / fourth[k]);
  return (point) => {
    const [u, v, w] = weights(from, point).map((weight, k) => weight * factors[k]);
    const sum = u + v + w > 0 ? u + v + w : NaN;
    return {
      px: (u * to[0].px + v * to[1].px + w * to[2].px) / sum,
      py: (u * to[0].py + v * to[1].py + w * to[2].py) / sum,
    };
  };
}
