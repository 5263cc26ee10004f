// Finds every series of a plot in its pixels, by clicking for the user wherever ink is still unexplained.
// docs/extracting.md describes the method and its limits.
import { pairs } from 'd3-array';
import { grown, heightOf, transformedBox, unionOf, widthOf } from '../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import type { FigureAnalysis } from '../recognise/analysis.ts';
import { boxAround, isBounded, isInBox, regionTest, type Box, type Region } from '../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY, ERROR_BAR_ENDS } from '../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/found.ts';
import { thickestLine } from '../image/background.ts';
import { densified, nearestOnLine } from '../image/plane.ts';
import { findPlots } from '../layout/axes/find-plots.ts';
import { labelsOf } from '../layout/axes/plot.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { pageOf } from '../layout/text/page.ts';
import { findBars } from '../series/bars/find-bars.ts';
import { findMarkers } from '../series/markers/find-markers.ts';
import { allCurves } from './all-curves.ts';
import { kindAt } from './kind-at.ts';
import type { Search } from './search.ts';
import { Unexplained } from './unexplained.ts';

const MOST_TRIES = 45;
const CLEAR_MARKER = 0.5;
const FEWEST_MARKERS = 3;

export async function findAll(
  analysis: FigureAnalysis,
  corners: readonly ImagePoint[],
  legend: readonly Entry[],
  limit?: Region,
): Promise<FoundSeries[]> {
  const { raster } = analysis;
  const line = thickestLine(raster);
  const labels = labelsOf(findPlots(raster)).map((word) => transformedBox(word, pageOf(raster).toImage));
  const writing = [...labels, ...legend.map(({ name, sample }) => unionOf([name, sample]))].map((box) => grown(box, 1));
  const ink = new Unexplained(raster);
  for (const box of writing) ink.explainBox(grown(box, 1));
  ink.explainLine([...corners, corners[0]], line);
  const region = limit && isBounded(limit) ? limit : { ...limit, box: boxAround(corners, line) };
  const search = {
    analysis,
    corners,
    region,
    ink,
    isWriting: (at: ImagePoint) => writing.some((box) => isInBox(at, box)),
  };
  return [...allBars(search), ...(await allMarkers(search)), ...allCurves(search)];
}

function explainWhiskers({ analysis: { raster }, ink }: Search, { points }: FoundSeries, capReach: number): void {
  const line = thickestLine(raster);
  for (const point of points) {
    for (const end of ERROR_BAR_ENDS.flatMap((name) => point.details?.[name] ?? [])) {
      ink.explainLine([point, end], line);
      ink.explainAround(end, capReach);
    }
  }
}

function allBars(search: Search): FoundSeries[] {
  const { analysis, corners, region, ink, isWriting } = search;
  const line = thickestLine(analysis.raster);
  const found: FoundSeries[] = [];
  let tries = 0;
  for (const at of ink.spots(region, 2 * line)) {
    if (!ink.has(at) || ink.depthAt(at, line + 1) < line) continue;
    if (kindAt(analysis, at) !== 'bars') continue;
    if (++tries > MOST_TRIES) break;
    const bars = findBars(analysis, at, region);
    const points = bars?.points.filter((point) => !isWriting(point)) ?? [];
    const boxes = points.map((point) => grown(boxOfBar(point, bars?.breadth ?? 0), line / 2 + 1));
    const isNew = (point: ImagePoint) =>
      !found.some((other) => other.points.some((tip) => pixelDistance(tip, point) < 1));
    const isBand = boxes.every(
      (box) => heightOf(box) > 0.96 * heightOf(region.box) || widthOf(box) > 0.96 * widthOf(region.box),
    );

    // A band is no series, but need not be tried again.
    if (isBand) for (const box of boxes) ink.explainBox(box);
    if (!bars || !points.every(isNew) || isBand || !areStanding(points, bars.breadth, line)) continue;
    for (const box of boxes) ink.explainBox(box);
    found.push({ ...bars, points });
    explainWhiskers(search, bars, 3 * line);
  }
  const isOneEach = found.length > 2 && found.every(({ points }) => points.length === 1);
  if (isOneEach)
    return [{ ...found[0], points: found.flatMap(({ points }) => points).sort((a, b) => a.px - b.px || a.py - b.py) }];
  const isOnFrame = ({ details }: FoundPoint) =>
    details?.base && nearestOnLine(details.base, [...corners, corners[0]]).away < 2 * line;
  const isChart = found.some(({ points }) => points.length > 2 || points.some(isOnFrame));
  return found.filter(({ points }) => isChart && points.length > 1).sort((a, b) => a.points[0].px - b.points[0].px);
}

/** On one baseline, or else broad, as the upper parts of stacks are. Heaps of markers are neither. */
function areStanding(points: readonly FoundPoint[], breadth: number, line: number): boolean {
  const bases = points.map((point) => point.details?.base ?? point);
  const sharing = (field: keyof ImagePoint) =>
    bases.map((base) => bases.filter((other) => Math.abs(other[field] - base[field]) < line).length);
  return (
    (points.length > 1 && Math.max(...sharing('px'), ...sharing('py')) > 0.75 * points.length) || breadth > 7 * line
  );
}

function boxOfBar({ px, py, details }: FoundPoint, breadth: number): Box {
  const base = details?.base ?? { px, py };
  const [dx, dy] = Math.abs(px - base.px) > Math.abs(py - base.py) ? [0, breadth / 2] : [breadth / 2, 0];
  return boxAround([
    { px: px - dx, py: py - dy },
    { px: base.px + dx, py: base.py + dy },
  ]);
}

const isSeen = ({ uncertainty = 0 }: FoundPoint) => uncertainty < DOUBTFUL_UNCERTAINTY;

async function allMarkers(search: Search): Promise<FoundSeries[]> {
  const { analysis, region, ink, isWriting } = search;
  const isInside = regionTest(region);
  const found: { series: FoundSeries; reach: number }[] = [];
  const isTaken = (at: ImagePoint, share: number) =>
    found.some(({ series, reach }) => series.points.some((point) => pixelDistance(point, at) < share * reach));
  const examples = analysis.recognition.markers
    .filter((at) => at.likelihood > CLEAR_MARKER && isInside(at.px, at.py) && !isWriting(at))
    .sort((a, b) => b.likelihood - a.likelihood);
  let tries = 0;
  for (const example of examples) {
    if (isTaken(example, 1)) continue;
    if (++tries > MOST_TRIES) break;
    const markers = await findMarkers(analysis, example, region);
    const fresh = markers?.points.filter((point) => !isTaken(point, 0.3)) ?? [];
    if (!markers || fresh.length < Math.max(FEWEST_MARKERS, 0.5 * markers.points.length)) continue;
    // Two series share a place only where one of them knows that it is hidden there.
    const seen = found.flatMap(({ series }) => series.points.filter(isSeen));
    const isDoubled = (point: FoundPoint) =>
      isSeen(point) && seen.some((other) => pixelDistance(point, other) < 0.3 * markers.reach);
    const points = markers.points.filter((point) => fresh.includes(point) || !isDoubled(point));
    found.push({ series: { ...markers, points }, reach: markers.reach });
  }
  for (const { series, reach } of found) {
    for (const point of series.points) ink.explainAround(point, reach + 2);
    explainWhiskers(search, series, 2 * reach);
    // The line that joins markers is part of their series.
    const links = pairs(series.points).map((link) => densified(link, 1));
    const drawn = links.filter((link) => link.filter(ink.isInk).length > 0.4 * link.length);
    if (drawn.length > 0.6 * links.length)
      for (const link of drawn) ink.explainLine(link, thickestLine(analysis.raster));
  }
  return found.map(({ series }) => series);
}
