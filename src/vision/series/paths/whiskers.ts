// Error bars in a drawing: straight strokes through a point, and the caps across their ends.
import { group, pairs } from 'd3-array';
import { centreOf, grown, heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isLevel, isRule, isUpright, SAME, withPoints, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { distance, gridOf } from '../../image/plane.ts';

/** Fewer points than this share with a stroke through them is chance. */
const LEAST_SHARE = 0.3;
const MOST_LEGS = 7;

/** A straight stroke, and the shape that it is, or is a leg of. */
interface Stem extends Shape {
  readonly whole: Shape;
}

/** Hands out the strokes of a plot to the points whose error bars they are. */
export class Whiskers {
  readonly used = new Set<Shape>();
  readonly #stems: readonly Stem[];

  constructor(lines: readonly Shape[]) {
    this.#stems = stemsAmong(lines);
  }

  /** `marks` are what the series is painted with. */
  on(points: readonly FoundPoint[], marks: readonly Shape[], reach = 0): readonly FoundPoint[] {
    const found = withWhiskers(points, this.#stems, { reach, colours: marks.map(colourOf) });
    for (const shape of found.used) this.used.add(shape);
    return found.points;
  }
}

/** An error bar may be drawn with its caps in one go, going back over itself. */
function stemsAmong(shapes: readonly Shape[]): Stem[] {
  return shapes.flatMap((whole) => {
    if (isRule(whole)) return { ...whole, whole };
    if (whole.points.length > MOST_LEGS + 1 || whole.closed || whole.path.fill) return [];
    const legs = pairs(whole.points).map((ends) => ({ ...withPoints(whole, ends), whole }));
    const retraces = pairs(legs).some(([a, b]) => isInBox(b.points[1], grown(a.box, SAME)));
    return retraces && legs.every(({ box }) => Math.min(widthOf(box), heightOf(box)) < SAME) ? legs : [];
  });
}

/** `reach` is that of a marker, at whose rim a stroke may start. Strokes in the series' `colours` come first. */
function withWhiskers(
  points: readonly FoundPoint[],
  rules: readonly Stem[],
  { reach, colours }: { reach: number; colours: readonly string[] },
): { points: readonly FoundPoint[]; used: Shape[] } {
  let [result, used] = [points, [] as Stem[]];
  for (const [name, along, across, runs, low, high] of [
    ['y', 'py', 'px', isUpright, 'top', 'bottom'],
    ['x', 'px', 'py', isLevel, 'left', 'right'],
  ] as const) {
    const byPlace = group(rules.filter(runs), ({ box }) => Math.round(centreOf(box)[across]));
    if (!byPlace.size) continue;
    const stems = points.map((point) => {
      const inLine = [-1, 0, 1].flatMap((by) => byPlace.get(Math.round(point[across]) + by) ?? []);
      const through = inLine.filter(
        ({ box }) =>
          Math.abs(centreOf(box)[across] - point[across]) < 2 * SAME + 0.05 * reach &&
          box[low] < point[along] + reach + SAME &&
          box[high] > point[along] - reach - SAME,
      );
      const coloured = through.filter(({ path }) => colours.includes(path.stroke?.colour ?? ''));
      return ownStems(coloured.length ? coloured : through, point, along, reach);
    });
    if (stems.filter(({ length }) => length).length < LEAST_SHARE * points.length) continue;
    const endsOf = ({ box }: Stem) => [low, high].map((side) => ({ ...centreOf(box), [along]: box[side] }));
    result = result.map((point, k) => {
      const ends = stems[k].flatMap(endsOf).sort((a, b) => a[along] - b[along]);
      const [first, last] = [ends.at(0), ends.at(-1)].map((end, side) =>
        end && (end[along] - point[along]) * (2 * side - 1) > SAME ? end : undefined,
      );
      const [lower, higher] = name === 'y' ? [last, first] : [first, last];
      const details = {
        ...point.details,
        ...(lower && { [`${name}Low`]: lower }),
        ...(higher && { [`${name}High`]: higher }),
      };
      return lower || higher ? { ...point, details } : point;
    });
    const tipsNear = gridOf(stems.flat().flatMap(endsOf), (tip) => tip, 8);
    const isCap = (rule: Stem) =>
      !runs(rule) && [centreOf(rule.box), ...rule.points].some((at) => tipsNear(at, 4 * SAME).length);
    used = [...used, ...stems.flat(), ...rules.filter(isCap)];
  }
  return { points: result, used: used.map(({ whole }) => whole) };
}

/** Series may share an X. A point's own strokes start at it, or else it lies most centrally on its own. */
function ownStems(stems: readonly Stem[], point: ImagePoint, along: keyof ImagePoint, reach: number): readonly Stem[] {
  const offCentre = ({ box }: Stem) => Math.abs(centreOf(box)[along] - point[along]) / longSideOf(box);
  const through = stems.filter((stem) => offCentre(stem) < 0.48).sort((a, b) => offCentre(a) - offCentre(b));
  const halves = stems.filter(({ points }) => points.some((end) => distance(end, point) < 2 * SAME));
  if (through.length && (offCentre(through[0]) < 0.02 || !halves.length)) return through.slice(0, 1);
  return halves.length || !reach ? halves : stems;
}
