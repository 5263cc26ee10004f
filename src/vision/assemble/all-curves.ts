// The curves of a plot that its marks do not account for, and the edges of its filled areas.
import { range } from 'd3-array';
import { cornersOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { densified, lastOf, nearestOnLine } from '../image/plane.ts';
import { cellAt } from '../recognise/recognition.ts';
import { curvesIn, type PlotCurve, type PlotCurves } from '../series/curves/plot-curves.ts';
import { explanationOf } from '../series/curves/proposal.ts';
import { placeOf, type Ridges } from '../series/curves/ridges.ts';
import { contactsOf } from '../series/curves/together.ts';
import { endCutOff } from '../series/curves/trace.ts';
import type { FoundMarkers } from '../series/markers/describe.ts';
import { select, type Explanation } from '../series/select.ts';
import { giveUp, noteOutOfTime, withDoubt, type Search } from './search.ts';

type Marks = FoundSeries & Partial<Pick<FoundMarkers, 'isJoined' | 'line'>>;

/** What is drawn already, at no cost: the claims of bars and boxes, and other cells. */
function drawnOn(ridges: Ridges, { claims }: Search, cells: readonly number[]): Explanation {
  const { pieces } = explanationOf(ridges, cells);
  const claimed = range(ridges.cells.length).filter((ridge) => !claims.isFreeCell(ridges.cells[ridge]));
  const all = [...Array.from(pieces), ...claimed];
  return { pieces: all, amounts: all.map((ridge) => ridges.heights[ridge]), cost: 0 };
}

function curvesBeside(
  search: Search,
  { ridges, curves, cut }: PlotCurves,
  cells: readonly number[],
  taken: readonly PlotCurve[],
) {
  if (cut === 'tangle') giveUp(search, 'curves');
  else if (cut) noteOutOfTime(search, cut);
  // An upright line is a stem or a rule.
  const isUpright = ({ cells }: PlotCurve) =>
    widthOf(boxAround(cells.map((cell) => placeOf(ridges, cell)))) < 4 * ridges.analysis.recognition.cell;
  const free = curves.filter((curve) => !taken.includes(curve) && !isUpright(curve));
  return select(free, ridges.cells.length, [drawnOn(ridges, search, cells)]);
}

/** Of a line's length. One that leaves the chords for more has a course of its own, and the markers only label it. */
const BOWED = 0.2;

function onlyJoins({ traced }: PlotCurve, { points, style }: Marks): boolean {
  const between = densified(traced().points, 3).filter(({ px }) => px > points[0].px && px < lastOf(points).px);
  return (
    between.filter((at) => nearestOnLine(at, points).away > (style?.width ?? 0) / 2).length <= BOWED * between.length
  );
}

const ringOf = (at: ImagePoint, reach: number) => cornersOf(boxAround([at], reach));

export async function allCurves(search: Search, marks: readonly Marks[]): Promise<FoundSeries[]> {
  const { analysis, ground } = search;
  const { recognition } = analysis;
  const cellsAlong = (line: readonly ImagePoint[]) =>
    densified(line, recognition.cell).map((at) => cellAt(recognition, at));
  const joins = marks.flatMap((series) => (series.line && onlyJoins(series.line, series) ? series.line : []));
  const ofMarks = marks.flatMap(({ kind, points, isJoined, line, style }) => [
    ...(line && joins.includes(line) ? line.track : []),
    ...(isJoined ? cellsAlong(points) : []),
    ...(kind === 'markers'
      ? points.flatMap((point) =>
          [...ringOf(point, (style?.width ?? 0) / 3), ...endsOf(point.details)].flatMap((end) =>
            cellsAlong([point, end]),
          ),
        )
      : []),
  ]);
  const lines = await curvesIn(analysis, ground, 'line');
  const fills = await curvesIn(analysis, ground, 'edge');
  // The seam between two fills passes for a line, but only here and there.
  const isSeam = ({ cells }: PlotCurve) =>
    fills.curves.some(
      (edge) =>
        edge.cells.length > 1.1 * cells.length &&
        contactsOf(lines.ridges, cells, edge.cells).some(({ own: [first, last] }) => last - first > 0.9 * cells.length),
    );
  const strokes = curvesBeside(search, lines, ofMarks, [...joins, ...lines.curves.filter(isSeam)]);
  const edges = curvesBeside(search, fills, [...ofMarks, ...strokes.flatMap(({ track }) => track)], []);
  return [...strokes, ...edges]
    .map(({ traced }) => {
      const curve = traced();
      const end = endCutOff(lines.ridges, ground, curve.points);
      return end ? withDoubt(curve, 'The line goes on beyond the plot that was searched.', end) : curve;
    })
    .sort((a, b) => a.points[0].py - b.points[0].py);
}
