// The app's review queue, for programs.
import { centreOf } from '../core/drawing/boxes.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import { boxAround } from '../core/image/region.ts';
import type { Figure } from '../core/project/document.ts';
import { figureItems, type ReviewItem } from '../core/project/review/items.ts';

export interface CodedDoubt {
  readonly code: string;
  readonly text: string;
  readonly series?: string;
  readonly at?: ImagePoint;
}

/** The most harmful first. That a series is unchecked is no doubt: each is so when it is found. */
export const doubtItemsOf = (figure: Figure) => figureItems(figure).filter(({ code }) => code !== 'unchecked');

export function coded({ code, text, series, place }: ReviewItem): CodedDoubt {
  const at = place?.length ? centreOf(boxAround(place)) : undefined;
  return { code, text, series: series?.name, at: at && { px: Math.round(at.px), py: Math.round(at.py) } };
}
