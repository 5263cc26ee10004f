// One click on a bar gives its series. docs/methods.md has the method.
import { sort } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox, regionTest, type Region } from '../../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY, ERROR_BAR_ENDS, type PointDetails } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { fillColour, thickestLine } from '../../image/background.ts';
import { centreOf } from '../../../core/drawing/boxes.ts';
import type { Colour } from '../../image/colour.ts';
import { distance } from '../../image/plane.ts';
import { ownPlotTest, plotBoxAt } from '../../layout/axes/own-plot.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { plotAt } from '../../layout/axes/plot.ts';
import { whiskerEnds } from '../whiskers/ends.ts';
import { pairsOf } from '../whiskers/pairs.ts';
import { alikeRow } from './alike.ts';
import { signsOf } from './signs.ts';
import { boxIn, breadth, lengthOf, middleU, pointIn, type Block, type View } from './block.ts';
import { outlineOf, outwardOf, placeEnd, placeMiddle } from './edges.ts';
import { opposite, standing, type Standing } from './row.ts';
import { shortBars } from './short.ts';
import { textureOf } from './texture.ts';

const UNCERTAINTY = 0.1;

interface Bar {
  readonly tip: ImagePoint;
  readonly base: ImagePoint;
  /** 1 where it points down or right. */
  readonly sign: number;
}

function withWhiskers(
  analysis: FigureAnalysis,
  view: View,
  bars: readonly Bar[],
  fill: Colour,
  clearance: number,
  longestArm: number,
): FoundPoint[] {
  const sides = [-1, 1].map((sign) => {
    const roots = bars.map(({ tip, base, sign: outward }) =>
      outward === sign ? tip : { ...tip, ground: fill, room: distance(tip, base) - clearance },
    );
    return whiskerEnds(analysis, roots, view.isFlat ? { dx: sign, dy: 0 } : { dx: 0, dy: sign }, clearance, longestArm);
  });
  const names = view.isFlat ? ['xLow', 'xHigh'] : ['yHigh', 'yLow'];
  return pairsOf(
    bars.map(({ tip }) => tip),
    sides,
  ).map(({ ends, isCloseCall }, i) => {
    const { tip, base } = bars[i];
    const details = { base, ...Object.fromEntries(ends.flatMap((end, side) => (end ? [[names[side], end]] : []))) };
    const uncertainty = isCloseCall ? DOUBTFUL_UNCERTAINTY : UNCERTAINTY;
    return { ...tip, uncertainty, details: withoutEdgeCap(tip, details, clearance) };
  });
}

/** An error bar to one side may have its other cap on the bar's own edge, which is then the first thing seen. */
function withoutEdgeCap(tip: ImagePoint, details: PointDetails, clearance: number): PointDetails {
  const arms = ERROR_BAR_ENDS.flatMap((name) => (details[name] ? { name, length: distance(tip, details[name]) } : []));
  const [short, long] = sort(arms, ({ length }) => length);
  const isCap = arms.length === 2 && short.length < clearance + 2 && long.length > 3 * short.length;
  return isCap ? { base: details.base, [long.name]: details[long.name] } : details;
}

/** The bars of the series at `at`, from left to right or from the top down, or undefined where there is none. */
export function findBars(
  analysis: FigureAnalysis,
  at: ImagePoint,
  region?: Region,
): (FoundSeries & Required<Pick<FoundSeries, 'style'>>) | undefined {
  const { raster } = analysis;
  const row = alikeRow(analysis, at);
  if (!row) return undefined;
  const { view, seed } = row;
  const isInside = regionTest(region);
  const isOwn = ownPlotTest(analysis, at, region);
  const isKey = (block: Block, middle = centreOf(boxIn(view, block))) =>
    (block !== seed && likelihoodAt(analysis.recognition, 'legendKey', middle) > 0.4) ||
    analysis.layout.legend.some(({ sample, name }) => isInBox(middle, sample) || isInBox(middle, name));
  const seen = standing({ ...row, blocks: row.blocks.filter((block) => isOwn(centreOf(boxIn(view, block)))) }).filter(
    (bar) => bar.isOnBaseline || !isKey(bar.block),
  );
  const fill = textureOf(view, seed).colour;
  // A line across a short bar makes a false end in it.
  const isCut = ({ block, base }: Standing) =>
    lengthOf(block) < breadth(block) &&
    block !== seed &&
    likelihoodAt(analysis.recognition, 'barEnd', pointIn(view, middleU(block), block[opposite(base)])) < 0.3;
  const axis = plotAt(analysis.layout.plots, at)?.[view.isFlat ? 'y' : 'x'];
  const short = shortBars(
    view,
    seen.filter((bar) => !isCut(bar)),
    fill,
    plotBoxAt(analysis, at),
    axis?.scale === 'category' ? sort(axis.ticks.map(({ px, py }) => (view.isFlat ? py : px))) : [],
  );
  const isReadAgain = (bar: Standing) =>
    short.some(({ block }) => Math.abs(middleU(block) - middleU(bar.block)) < breadth(block) / 2);
  const kept = [...seen.filter((bar) => !isReadAgain(bar)), ...short].sort(
    (a, b) => middleU(a.block) - middleU(b.block),
  );
  const outline = outlineOf(
    view,
    kept.map(({ block }) => block),
    fill,
  );
  const bars = kept.flatMap(({ block, base }) => {
    const u = placeMiddle(view, block, fill);
    const [tip, foot] = [opposite(base), base].map((end) =>
      pointIn(view, u, placeEnd(view, block, end, fill, outline, end === base)),
    );
    const isWanted = [tip, foot, centreOf(boxIn(view, block))].some(({ px, py }) => isInside(px, py));
    return isWanted ? [{ tip, base: foot, sign: -outwardOf(base) }] : [];
  });
  if (!bars.length) return undefined;
  const colour = fillColour(raster, fill);
  const points = withWhiskers(analysis, view, bars, fill, outline / 2 + 1, breadth(seed) / 2 + thickestLine(raster));
  return { kind: 'bars', colour, points, style: { width: breadth(seed) }, signs: signsOf(analysis, row, points) };
}
