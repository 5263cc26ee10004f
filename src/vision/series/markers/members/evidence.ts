// What speaks for and against a marker of one series at each of its places. Every figure is of the order of 1.
import { greatest, least, max, mean, median, min, sum } from 'd3-array';
import { isInBox } from '../../../../core/image/region.ts';
import { between, distance, gridOf, lastOf, nearestOnLine, type Point } from '../../../image/plane.ts';
import type { FigureAnalysis } from '../../../layout/analysis.ts';
import { askerAbout, queryOf } from '../../../recognise/identity.ts';
import { cellAt, likelihoodAt, type MapName } from '../../../recognise/recognition.ts';
import type { MarkerProposal } from '../proposal.ts';
import { ORIGINS, type Place } from './places.ts';
import { expectedAt, neighboursOf, rowOf } from './row.ts';
import { templateOf } from './template.ts';

export type Evidence = Readonly<Record<string, number>>;

const MAPS: readonly MapName[] = ['marker', 'line', 'text', 'frame', 'whisker', 'whiskerEnd', 'annotation'];
/** In sizes: how near two markers are to be one, and to share their X. */
const [SAME_PLACE, SAME_X] = [0.4, 0.2];
const ALONG_A_LINK = [0.25, 0.4, 0.5, 0.6, 0.75];

/** From 1 at no distance towards 0, and 0 for none. */
const nearness = (away = Infinity) => 1 / (1 + Math.abs(away));
const logOdds = (likelihood: number) => Math.log((likelihood + 0.01) / (1.01 - likelihood)) / 3;

/** For each series, the identity network's likelihood at each place. */
async function likenesses(analysis: FigureAnalysis, all: readonly MarkerProposal[], places: readonly Point[]) {
  const { recognition } = analysis;
  const cellsOf = (points: readonly Point[]) => points.map((at) => cellAt(recognition, at));
  const ask = askerAbout(analysis, 'marker', cellsOf(places));
  const answers: Float32Array[] = [];
  for (const { chosen } of all)
    answers.push(await ask(queryOf(recognition, cellsOf(chosen), (k) => 1 / (1 + Math.exp(-chosen[k].odds)))));
  return answers;
}

function looksOf({ raster, recognition, layout }: FigureAnalysis, { chosen, example }: MarkerProposal) {
  const { size } = example;
  const near = gridOf(recognition.markers, (at) => at, 2 * size);
  const peakAt = (at: Point) => least(near(at, SAME_PLACE * size), (peak) => distance(peak, at));
  const peaks = chosen.flatMap((at) => peakAt(at) ?? []);
  const shapes = example.shapes.map((_, k) => mean(peaks, (peak) => peak.shapes[k]) ?? 0);
  const [usualSize, template] = [median(peaks, (peak) => peak.size) ?? size, templateOf(raster, chosen, size)];
  return (at: Place) => {
    const [peak, cover] = [peakAt(at), greatest(near(at, size), (each) => each.likelihood - distance(each, at) / size)];
    return {
      ...Object.fromEntries(ORIGINS.map((origin) => [origin, Number(at.origin === origin)])),
      ...Object.fromEntries(MAPS.map((name) => [name, likelihoodAt(recognition, name, at)])),
      ...template(at),
      alike: logOdds(at.alike),
      any: at.any,
      isDrawn: Number(at.isDrawn),
      odds: at.odds / 3,
      peak: peak?.likelihood ?? 0,
      onPeak: nearness(peak && (10 * distance(peak, at)) / size),
      sameShape: sum(peak?.shapes ?? [], (share, k) => Math.sqrt(share * shapes[k])),
      larger: peak ? 3 * Math.log(peak.size / usualSize) : 0,
      cover: cover?.likelihood ?? 0,
      dashes: recognition.dashes[cellAt(recognition, at)] / 255,
      // A point beside a word looks like a key too, and the proposal has told the two apart.
      legendKey: at.origin === 'proposed' ? 0 : likelihoodAt(recognition, 'legendKey', at),
      inLegend: Number(at.origin !== 'proposed' && layout.legend.some(({ sample }) => isInBox(at, sample))),
    };
  };
}

function placeInRow({ recognition }: FigureAnalysis, own: MarkerProposal, places: readonly Place[]) {
  const [{ size }, line] = [own.example, own.line?.traced().points];
  const members = places.filter(({ origin }) => origin === 'proposed');
  const [row, near] = [rowOf(members, size), gridOf(members, (at) => at, 2 * size)];
  const offRow = (at: Point) => Math.abs(at.py - (expectedAt(row, at)?.py ?? Infinity));
  const scatter = 1 + Math.min(median(members, offRow) ?? Infinity, 20 * size);
  const linkTo = (at: Point, other?: Point) =>
    mean(other ? ALONG_A_LINK : [], (share) => likelihoodAt(recognition, 'line', between(at, other ?? at, share))) ?? 0;
  return (at: Place) => {
    const sides = neighboursOf(row, at);
    const gaps = sides.map((side) => Math.abs((side.at(0)?.px ?? Infinity) - at.px));
    const steps = sides.flatMap((side) => (side.length > 1 ? Math.abs(side[0].px - side[1].px) : []));
    const [gap, links] = [Math.min(...gaps), sides.map((side) => linkTo(at, side.at(0)))];
    const twin = members.find((other) => other !== at && Math.abs(other.px - at.px) === gap && gap < SAME_PLACE * size);
    return {
      crowded: nearness(
        min(near(at, 2 * size), (other) => (other === at ? Infinity : (3 * distance(other, at)) / size)),
      ),
      sameX: nearness((3 * gap) / size),
      room: Math.min(3, gap / row.step),
      roomHere: Math.min(3, gap / (1 + (min(steps) ?? row.step))),
      roomBeyond: Math.min(3, Math.max(...gaps) / row.step),
      inStep: gap < Infinity ? Math.cos((2 * Math.PI * gap) / row.step) : 0,
      isAtEnd: Number(gaps.includes(Infinity)),
      onRow: nearness((2 * offRow(at)) / size),
      asUsual: nearness(offRow(at) / scatter / 2),
      overTwin: twin ? Math.tanh((at.odds - twin.odds) / 2) : 0,
      nearerThanTwin: twin ? Math.tanh((offRow(twin) - offRow(at)) / size) || 0 : 0,
      linked: Math.max(...links),
      linkedBothWays: Math.min(...links),
      onLine: nearness(line && (5 * nearestOnLine(at, line).away) / size),
      atLineEnd: nearness(line && Math.min(distance(at, line[0]), distance(at, lastOf(line))) / size),
      unevenness: Math.min(2, row.unevenness),
      doubled: 2 * row.doubled,
      sparseness: Math.log(row.step / size) / 2,
      scatter: Math.log(scatter / size) / 2,
    };
  };
}

function rivalsOf(own: MarkerProposal, all: readonly MarkerProposal[]) {
  const [{ size }, others] = [own.example, all.filter((other) => other !== own)];
  const rivals = others.flatMap(({ chosen }) => chosen);
  const near = gridOf(rivals, (at) => at, 2 * size);
  const columns = others.map(({ chosen }) => gridOf(chosen, ({ px }) => ({ px, py: 0 }), size));
  const sharingAt = ({ px }: Point) =>
    mean(columns, (inColumn) => Number(inColumn({ px, py: 0 }, SAME_X * size + 0.5).length > 0)) ?? 0;
  const sharing = mean(own.chosen, sharingAt) ?? 0;
  const shortfall = Math.log((max(all, ({ chosen }) => chosen.length) ?? 1) / own.chosen.length);
  return (at: Place) => {
    const rival = least(near(at, 2 * size), (other) => distance(other, at));
    const away = rival && distance(rival, at) / size;
    return {
      onRival: nearness(away === undefined ? away : 4 * away),
      rivalOdds: rival && Number(away) < SAME_PLACE ? rival.odds / 3 : 0,
      rivalsNear: Math.log(1 + near(at, size).length),
      inColumn: sharingAt(at),
      sharing,
      shortfall: Math.min(2, shortfall),
      rivals: Math.log(all.length),
    };
  };
}

export async function evidenceAt(
  analysis: FigureAnalysis,
  own: MarkerProposal,
  all: readonly MarkerProposal[],
  places: readonly Place[],
): Promise<Evidence[]> {
  const { chosen, example, seed, isJoined, line } = own;
  const parts = [looksOf(analysis, own), placeInRow(analysis, own, places), rivalsOf(own, all)] as const;
  const answers = await likenesses(analysis, all, places);
  const same = answers[all.indexOf(own)];
  const [isMember, others] = [(k: number) => k < chosen.length, answers.filter((each) => each !== same)];
  const ofSeries = {
    count: Math.log(chosen.length) / 2,
    size: Math.log(example.size / 10),
    boldness: Math.log(example.size / analysis.recognition.lineWidth / 4),
    misfit: Math.min(1, 5 * seed.misfit),
    isThin: Number(seed.ink.isThin),
    isJoined: Number(isJoined),
    hasLine: Number(line !== undefined),
    usualOdds: (median(chosen, ({ odds }) => odds) ?? 0) / 3,
    usuallyDrawn: mean(chosen, ({ isDrawn }) => Number(isDrawn)) ?? 0,
    usuallySame: logOdds(median(same.filter((_, k) => isMember(k))) ?? 0),
    usuallySeen: mean(chosen, (at) => likelihoodAt(analysis.recognition, 'marker', at)) ?? 0,
  };
  return places.map((at, k) => ({
    ...parts[0](at),
    ...parts[1](at),
    ...parts[2](at),
    ...ofSeries,
    same: logOdds(same[k]),
    sameAsRival: logOdds(max(others, (each) => each[k]) ?? 0),
  }));
}
