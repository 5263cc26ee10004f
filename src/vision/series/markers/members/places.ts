// Every place at which a series may have a marker: where one is seen, and where one may lie under another.
import { groups, mean, pairs, range, sort } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../../../core/project/document.ts';
import { inkAt } from '../../../image/background.ts';
import { between, lastOf, type Point } from '../../../image/plane.ts';
import type { FigureAnalysis } from '../../../layout/analysis.ts';
import type { Candidate } from '../candidates.ts';
import type { MarkerProposal } from '../proposal.ts';
import { expectedAt, type Row } from './row.ts';

export const ORIGINS = ['proposed', 'left out', 'seen', 'expected'] as const;

export interface Place extends Candidate {
  readonly origin: (typeof ORIGINS)[number];
}

/** In sizes: nearer than this, a place is another's. */
const SAME_PLACE = 0.2;
/** With more markers over each other, a series is a cloud, and nothing is expected of it. */
const MOST_DOUBLED = 0.3;
/** In steps: how far beyond its ends a row may go on. */
const RUN_ON = 3.2;
const FAINTEST_INK = 12;
const UNSEEN = { alike: 0, any: 0, isDrawn: false, uncertainty: DOUBTFUL_UNCERTAINTY, odds: -4, oddsIfLinked: -4 };

/** Undefined beyond its ends. */
function lineAt(line: readonly Point[], px: number, slack: number): Point | undefined {
  const leg = line.findIndex((a, k) => k + 1 < line.length && a.px <= px && px < line[k + 1].px);
  const end = [line[0], lastOf(line)].find((at) => Math.abs(at.px - px) < slack);
  const [a, b] = [line[leg], line[leg + 1]];
  return leg >= 0 ? between(a, b, (px - a.px) / (b.px - a.px)) : end && { px, py: end.py };
}

/** The X values of other markers, and those that would keep the row's steps even. */
function likelyXs({ points, step }: Row, others: readonly Point[], size: number): number[] {
  const columns = groups(others, ({ px }) => Math.round((2 * px) / size)).map(([, own]) => mean(own, ({ px }) => px));
  const gaps = pairs(points).flatMap(([a, b]) => {
    const count = Math.round((b.px - a.px) / step);
    return range(1, count).map((k) => between(a, b, k / count).px);
  });
  return [...columns.map(Number), ...gaps, points[0].px - step, lastOf(points).px + step];
}

function expectedPlaces({ raster }: FigureAnalysis, own: MarkerProposal, row: Row, others: readonly Point[]): Point[] {
  const { size } = own.example;
  if (row.doubled > MOST_DOUBLED) return [];
  const line = own.line?.traced().points;
  const [first, last] = [row.points[0].px - RUN_ON * row.step, lastOf(row.points).px + RUN_ON * row.step];
  return [...likelyXs(row, others, size), ...(line ? [line[0].px, lastOf(line).px] : [])]
    .filter((px) => row.points.every((at) => Math.abs(at.px - px) > size / 3))
    .flatMap((px) => {
      const along = line && lineAt(line, px, size);
      return along ?? (px > first && px < last ? expectedAt(row, { px, py: 0 }) : undefined) ?? [];
    })
    .filter(({ px, py }) => [-0.35, 0, 0.35].some((by) => inkAt(raster, px, py + by * size) > FAINTEST_INK));
}

/** `others` are the markers of the other series, and then all that the recogniser saw in the plot. */
export function placesFor(analysis: FigureAnalysis, own: MarkerProposal, row: Row, others: readonly Point[]): Place[] {
  const { size } = own.example;
  const unseen = ({ px, py }: Point) => ({ ...UNSEEN, px, py });
  const byOrigin = [
    own.chosen,
    sort(own.leftOut, ({ odds }) => -odds),
    others.map(unseen),
    expectedPlaces(analysis, own, row, others).map(unseen),
  ];
  const taken = new Spots(SAME_PLACE * size);
  return ORIGINS.flatMap((origin, k) =>
    byOrigin[k].filter((at) => taken.take(at) || origin === 'proposed').map((at) => ({ ...at, origin })),
  );
}

/** Places that keep their distance from each other. */
export class Spots {
  readonly #apart: number;
  readonly #byColumn = new Map<number, Point[]>();

  constructor(apart: number) {
    this.#apart = apart;
  }

  /** False where another is too near. */
  take(at: Point): boolean {
    const column = Math.floor(at.px / this.#apart);
    const isNear = ({ px, py }: Point) => Math.hypot(px - at.px, py - at.py) < this.#apart;
    if ([-1, 0, 1].some((by) => this.#byColumn.get(column + by)?.some(isNear))) return false;
    this.#byColumn.set(column, [...(this.#byColumn.get(column) ?? []), at]);
    return true;
  }
}
