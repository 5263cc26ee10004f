// A curve that is one of survival or of cumulative incidence, as its steps.
import { max, sort } from 'd3-array';
import type { Calibration } from '../../../axes/calibration.ts';
import { risersOf } from '../../../curves/staircase.ts';
import { pixelDistance, type DataPoint } from '../../../geometry/points.ts';
import type { Series, Survival } from '../../document.ts';
import type { AxesReader, Row } from '../../table/axes-reader.ts';

/** In pixels: how far a line may be off, by where it comes from. */
const [EXACT, TRACED] = [0.02, 0.6];
/** In pixels. Beyond this the axes cannot show the start, as a log scale has no 0. */
const FURTHEST = 1e5;

const blurOf = ({ route }: Series) => (route === 'vector' ? EXACT : TRACED);

export function levelsOf({ kind }: Pick<Survival, 'kind'>, whole: number) {
  return {
    survivalAt: (y: number) => (kind === 'survival' ? y / whole : 1 - y / whole),
    yOf: (survival: number) => whole * (kind === 'survival' ? survival : 1 - survival),
  };
}

/** Pixels count along each axis here, so that a tilt or a log scale does no harm. */
function rulerOf(calibration: Calibration, origin: DataPoint, sign: number) {
  const toPixel = (at: DataPoint) => calibration.toPixel(at);
  const zero = toPixel(origin);
  const [along, down] = (['x', 'y'] as const).map((name) => {
    const [a, b] = sort(calibration.ranges[name]).map((value) => toPixel({ ...origin, [name]: value }));
    const length = pixelDistance(a, b) * (name === 'y' ? sign : 1);
    return { px: (b.px - a.px) / length, py: (b.py - a.py) / length };
  });
  return {
    measure: ({ x, y }: DataPoint) => ({
      along: Math.sign(x - origin.x) * pixelDistance(zero, toPixel({ ...origin, x })),
      down: sign * Math.sign(y - origin.y) * pixelDistance(zero, toPixel({ ...origin, y })),
    }),
    place: (corner: { along: number; down: number }) =>
      calibration.toData({
        px: zero.px + corner.along * along.px + corner.down * down.px,
        py: zero.py + corner.along * along.py + corner.down * down.py,
      }),
  };
}

/** The start, the foot of each riser, and the end. They never turn back, whatever the trace does. */
export function stepRows(series: Series, vertices: readonly Row[], reader: AxesReader): Row[] {
  const { calibration, whole, read } = reader;
  const known = vertices.filter(({ x, y }) => Number.isFinite(x + y));
  if (!series.survival || !calibration || !known.length) return [];
  const line = known[0].x > known[known.length - 1].x ? known.toReversed() : known;
  const { yOf, survivalAt } = levelsOf(series.survival, whole);
  const start = { x: 0, y: yOf(1) };
  const { measure, place } = rulerOf(calibration, start, series.survival.kind === 'survival' ? -1 : 1);
  const corners = line.map(measure);
  if (!corners.every(({ along, down }) => Math.abs(along) + Math.abs(down) < FURTHEST)) return [];
  const feet = risersOf(corners, blurOf(series))
    .map(place)
    .map(({ x, y }) => ({ x: Math.max(0, x), y: survivalAt(y) < 0 ? yOf(0) : y }));
  const [last, end] = [feet.at(-1) ?? start, max(line, ({ x }) => x) ?? 0];
  const runsOn = end > last.x + 2 * blurOf(series) * line[0].pixelSize.x;
  let near = 0;
  return [start, ...feet, ...(runsOn ? [{ ...last, x: end }] : [])].map((at) => {
    while (near < line.length - 1 && line[near].x < at.x) near++;
    const { index, doubtful } = line[near];
    return {
      ...read(calibration.toPixel(at), false),
      ...at,
      index,
      doubtful,
      sharesX: false,
      doubled: false,
      isStep: true,
    };
  });
}

/** With the upper end of each riser too. */
export const asStaircase = (steps: readonly Row[], { read, calibration }: AxesReader): Row[] =>
  steps.flatMap((step, k) => {
    if (!k || !calibration || step.y === steps[k - 1].y) return step;
    const top = { x: step.x, y: steps[k - 1].y };
    return [{ ...step, ...read(calibration.toPixel(top), false), ...top }, step];
  });
