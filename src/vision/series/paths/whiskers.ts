// Error bars in a drawing: straight strokes through a point, and the caps across their ends.
import { centreOf, longSideOf } from '../../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import type { FoundPoint } from '../../../core/project/found.ts';
import { isLevel, isRule, isUpright, SAME, type Item } from './items.ts';

/** Fewer points than this share with a stroke through them is chance. */
const LEAST_SHARE = 0.4;

/** `reach` is that of a marker: a stroke no longer than it is part of the marker, and one may start at its rim. */
export function withWhiskers(
  points: readonly FoundPoint[],
  items: readonly Item[],
  reach: number,
): { points: FoundPoint[]; used: Item[] } {
  const rules = items.filter((item) => isRule(item) && item.points.length === 2);
  const used: Item[] = [];
  let result = [...points];
  for (const [name, along, across, runs] of [
    ['y', 'py', 'px', isUpright],
    ['x', 'px', 'py', isLevel],
  ] as const) {
    const candidates = rules.filter(runs);
    const stems = points.map((point) =>
      candidates.filter(({ points: [a, b] }) => {
        const [low, high] = [Math.min(a[along], b[along]), Math.max(a[along], b[along])];
        return (
          Math.abs(a[across] - point[across]) < 2 * SAME &&
          low < point[along] + reach + SAME &&
          high > point[along] - reach - SAME
        );
      }),
    );
    if (stems.filter(({ length }) => length).length < LEAST_SHARE * points.length) continue;
    result = result.map((point, k) => {
      const ends = ownStems(stems[k], point, along)
        .flatMap((stem) => stem.points)
        .sort((a, b) => a[along] - b[along]);
      const [first, last] = [ends.at(0), ends.at(-1)].map((end) =>
        end && pixelDistance(end, point) > SAME ? end : undefined,
      );
      const [low, high] = name === 'y' ? [last, first] : [first, last];
      const details = { ...point.details, ...(low && { [`${name}Low`]: low }), ...(high && { [`${name}High`]: high }) };
      return low || high ? { ...point, details } : point;
    });
    const tips = stems.flat().flatMap((stem) => stem.points);
    used.push(
      ...stems.flat(),
      ...rules.filter((rule) => !runs(rule) && tips.some((tip) => pixelDistance(centreOf(rule.box), tip) < 2 * SAME)),
    );
  }
  return { points: result, used };
}

/** Series may share an X. Of several strokes through a point, its own is the one that it lies most centrally on. */
function ownStems(stems: readonly Item[], point: ImagePoint, along: keyof ImagePoint): readonly Item[] {
  const offCentre = ({ box }: Item) => Math.abs(centreOf(box)[along] - point[along]) / longSideOf(box);
  const through = stems.filter((stem) => offCentre(stem) < 0.48).sort((a, b) => offCentre(a) - offCentre(b));
  return through.length ? through.slice(0, 1) : stems;
}
