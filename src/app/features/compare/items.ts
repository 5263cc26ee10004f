// Differences as items of the review queue.
import type { Figure } from '../../../core/project/document.ts';
import { verdictsOn } from '../../../core/project/extractions/compare.ts';
import type { Difference } from '../../../core/project/extractions/difference.ts';
import { comparedIn } from '../../../core/project/extractions/differences.ts';
import type { Verdict } from '../../../core/project/extractions/parts.ts';
import type { Second } from '../../../core/project/extractions/sides.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import { shortened } from '../../../core/text/parsed.ts';

export const DIFFERENCE = 'difference';

const HARMS: Readonly<Record<Difference['kind'], ReviewItem['harm']>> = {
  figure: 'all-missing',
  axes: 'all-wrong',
  series: 'series-missing',
  statement: 'points-wrong',
  point: 'points-wrong',
  stretch: 'points-wrong',
};

export const differenceBehind = new WeakMap<ReviewItem, Difference>();

export function differenceItems(figure: Figure): ReviewItem[] {
  const { second } = figure;
  if (!second) return [];
  return comparedIn(figure).open.map((difference) => {
    const { kind, text, place } = difference;
    const series = figure.series.find(({ id }) => id === difference.series?.id);
    const choices = verdictsOn(difference, figure).map(({ verdict, edit }) => ({
      label: labelOf(verdict, difference, second),
      edit,
    }));
    const item = {
      code: DIFFERENCE,
      text,
      harm: HARMS[kind],
      figure,
      // With it come the crops of the series, which help only with a point.
      series: kind === 'point' ? series : undefined,
      axesId: series?.axesId,
      choices,
      ...(place.length > 0 && { place }),
    };
    differenceBehind.set(item, difference);
    return item;
  });
}

function labelOf(verdict: Verdict, { onlyIn, kind }: Difference, { names }: Second): string {
  if (verdict === 'mean') return 'Take the mean';
  if (onlyIn === 'first') return verdict === 'first' ? 'Keep it' : 'Remove it';
  if (onlyIn === 'second') return verdict === 'first' ? 'Leave it out' : 'Add it';
  return `Take ${shortened(names[verdict], 14)}’s${kind === 'axes' ? ' axes' : ''}`;
}
