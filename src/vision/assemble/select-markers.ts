// The series of markers in a plot. Examples are tried until none is left over, and the best set of their likes is selected.
import { median, range, sort } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { regionTest } from '../../core/image/region.ts';
import { difference } from '../image/colour.ts';
import { distance, gridOf } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { askerAbout, queryOf } from '../recognise/identity.ts';
import { matchesOf } from '../recognise/matches.ts';
import { cellAt, likelihoodAt, type SeenMarker } from '../recognise/recognition.ts';
import { curvesIn, type PlotCurves } from '../series/curves/plot-curves.ts';
import { valueAt } from '../series/curves/ridges.ts';
import { proposalLike, type MarkerProposal } from '../series/markers/proposal.ts';
import { hueOffFrom, SAME_HUE } from '../series/markers/tint.ts';
import { explainedBy, select, worthOf, type Explanation } from '../series/select.ts';
import { giveUp, noteOutOfTime, type Search } from './search.ts';

const [MOST_SERIES, MOST_FAILURES] = [24, 6];
/** The recogniser's likelihood, for an example. */
const CLEAR_MARKER = 0.5;
/** In markers: what a series must explain, and a marker where none is seen, or none that looks like the rest. */
const [SERIES_COST, UNSEEN_COST] = [1, 0.15];
/** In markers: what a line that joins them adds to the cost of a series, and what it counts for. One line vouches for one series. */
const [JOINED_COST, LINE_WORTH] = [1, 1.5];
/** The identity network's likelihood, and a difference in colour. */
const [SAME_SERIES, SAME_INK] = [0.85, 20];
/** The likelihood of a marker that a line accounts for, and in line widths the largest dot. */
const [PART_OF_A_LINE, DOT] = [0.45, 2.2];
/** In reaches. */
const SAME_PEAK = 0.6;
/** So many markers of a series stand for it, and must be at least so likely an example's likes. */
const [SAMPLES, CLEARLY_ALIKE] = [3, 0.6];

/** A proposal that was `clicked` comes first, and is selected whatever it explains. */
export async function selectedMarkers(search: Search, clicked?: MarkerProposal): Promise<MarkerProposal[]> {
  const { analysis, region, claims } = search;
  const peaks = analysis.recognition.markers.filter(claims.isFree);
  const tried = claims.copy();
  const proposals: (MarkerProposal & Explanation)[] = [];
  const lines = await curvesIn(analysis, search.ground, 'line');
  const [byLines, count] = [explainedByLines(lines, peaks), peaks.length + lines.curves.length];
  const explained = explainedBy([byLines], count);
  let failures = 0;
  function note(example: SeenMarker, markers?: MarkerProposal): void {
    const sure = markers?.chosen.filter(({ odds }) => odds > 0) ?? [];
    for (const point of [example, ...sure]) tried.claimAround(point, 0.3 * example.size);
    const proposal = markers && { ...markers, ...explanationOf(markers, peaks, lines) };
    if (!proposal || worthOf(proposal, explained) < 0) failures++;
    if (proposal) proposals.push(proposal);
    explainedBy(proposals.slice(-1), count, explained);
  }
  if (clicked) note(clicked.example, clicked);
  for (const example of examplesIn(search)) {
    if (!tried.isFree(example)) continue;
    if (proposals.length - failures === MOST_SERIES) giveUp(search, 'markers');
    if (failures > MOST_FAILURES || proposals.length - failures === MOST_SERIES || search.cut.isOutOfTime) break;
    const markers = await isOfKnownSeries(analysis, example, proposals)
      .then((isKnown) => (isKnown ? undefined : proposalLike(analysis, example, region)))
      .catch((error: unknown) => noteOutOfTime(search, error));
    note(example, markers);
  }
  const forced = proposals.slice(0, clicked ? 1 : 0);
  const chosen = [...forced, ...select(proposals.slice(forced.length), count, [byLines, ...forced])];
  return joinedIfAlike(
    analysis,
    proposals.filter((each) => chosen.includes(each)),
  );
}

/** The matcher keeps to the flaws of its example, so it may part one series, as by how deep its markers lie in a heap. */
async function joinedIfAlike(analysis: FigureAnalysis, all: readonly MarkerProposal[]): Promise<MarkerProposal[]> {
  const { recognition } = analysis;
  const cellsOf = ({ chosen }: MarkerProposal) => chosen.map((at) => cellAt(recognition, at));
  const likenessOf = async (series: MarkerProposal, to: MarkerProposal) =>
    median(await askerAbout(analysis, 'marker', cellsOf(series))(queryOf(recognition, cellsOf(to)))) ?? 0;
  const whole: MarkerProposal[] = [];
  for (const series of all) {
    let host: MarkerProposal | undefined;
    for (const other of series.line
      ? []
      : whole.filter(({ line, seed }) => !line && difference(seed.ink.colour, series.seed.ink.colour) < SAME_INK)) {
      if (Math.min(await likenessOf(series, other), await likenessOf(other, series)) > SAME_SERIES) host ??= other;
    }
    if (host) whole[whole.indexOf(host)] = unionOf(host, series);
    else whole.push(series);
  }
  return whole;
}

function unionOf(a: MarkerProposal, b: MarkerProposal): MarkerProposal {
  const apartFrom = (members: readonly ImagePoint[]) => {
    const near = gridOf(members, (at) => at, 4 * a.reach);
    return (at: ImagePoint) => !near(at, SAME_PEAK * a.reach).length;
  };
  const added = b.chosen.filter(apartFrom(a.chosen));
  const chosen = sort([...a.chosen, ...added], ({ px }) => px);
  return { ...a, chosen, leftOut: a.leftOut.filter(apartFrom(added)), isJoined: false, parted: added.at(0) };
}

/** A dash, a corner or the foot of an error bar looks a little like a marker, and a dot of a dotted line wholly so. */
function explainedByLines({ ridges, curves }: PlotCurves, peaks: readonly SeenMarker[]): Explanation {
  const { recognition } = ridges.analysis;
  const onLines = explainedBy(curves, ridges.cells.length);
  const near = gridOf(peaks, (peak) => peak, 8 * recognition.cell);
  const amounts = peaks.map((peak) => {
    const cell = cellAt(recognition, peak);
    const isDot =
      recognition.dashes[cell] > 128 && peak.size < DOT * recognition.lineWidth && near(peak, 4 * peak.size).length > 1;
    return valueAt(ridges, onLines, cell) > 0.3
      ? isDot
        ? 1
        : Math.min(PART_OF_A_LINE, 1.2 * (1 - peak.likelihood))
      : 0;
  });
  return { pieces: range(peaks.length), amounts, cost: 0 };
}

/** Each marker explains the peak that it stands on, as far as it looks like the rest, and costs where there is none. */
function explanationOf(
  { chosen, reach, line }: MarkerProposal,
  peaks: readonly SeenMarker[],
  { curves }: PlotCurves,
): Explanation {
  const near = gridOf(range(peaks.length), (k) => peaks[k], 4 * reach);
  const amounts = new Map<number, number>();
  const isOnLine = line !== undefined && curves.includes(line);
  if (isOnLine) amounts.set(peaks.length + curves.indexOf(line), LINE_WORTH);
  let cost = SERIES_COST + (isOnLine ? JOINED_COST : 0);
  for (const point of chosen) {
    const own = near(point, SAME_PEAK * reach + 1);
    if (!own.length || point.odds < 0) cost += UNSEEN_COST;
    const share = 1 / (1 + Math.exp(-point.odds - 1));
    for (const peak of own) amounts.set(peak, Math.max(amounts.get(peak) ?? 0, share * peaks[peak].likelihood));
  }
  return { pieces: [...amounts.keys()], amounts: [...amounts.values()], cost };
}

/** Whether an example takes the surest markers of a series for its likes. That costs far less than a search to show it. */
async function isOfKnownSeries(
  analysis: FigureAnalysis,
  example: SeenMarker,
  found: readonly MarkerProposal[],
): Promise<boolean> {
  // Series that share a marker are told apart by their lines.
  const samples = found
    .filter(({ isJoined, chosen }) => !isJoined && chosen.length > 2 * SAMPLES)
    .map(({ chosen }) => sort(chosen, ({ odds }) => -odds).slice(0, SAMPLES));
  const hueOffAt = hueOffFrom(analysis.raster, example);
  const likes = (await matchesOf(analysis, example, samples.flat())).filter(
    (match) => match.alike > CLEARLY_ALIKE && hueOffAt(match) < SAME_HUE,
  );
  const isLike = (at: ImagePoint) => likes.some((like) => distance(like, at) < example.size / 3);
  return samples.some((own) => own.every(isLike));
}

/** Those that stand clear come first. */
export function examplesIn({ analysis: { recognition }, region }: Search): SeenMarker[] {
  const isInside = regionTest(region);
  const near = gridOf(recognition.markers, (marker) => marker, 8 * recognition.cell);
  const worth = (at: SeenMarker) =>
    at.likelihood - 0.25 * Math.min(2, near(at, 1.1 * at.size).length - 1) - likelihoodAt(recognition, 'legendKey', at);
  const isData = (at: SeenMarker) =>
    (['legendKey', 'censorMark'] as const).every((name) => likelihoodAt(recognition, name, at) < 0.3);
  return recognition.markers
    .filter((at) => at.likelihood > CLEAR_MARKER && isInside(at.px, at.py) && isData(at))
    .map((at) => ({ at, worth: worth(at) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ at }) => at);
}
