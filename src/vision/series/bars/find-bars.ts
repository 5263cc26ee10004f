// One click on a bar gives its series. docs/extracting.md has the method and its limits.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { regionTest, type Region } from '../../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/found.ts';
import { pageColour, thickestLine } from '../../image/background.ts';
import { centreOf } from '../../image/blobs.ts';
import { difference, toHex, type Colour } from '../../image/colour.ts';
import { isInLegend } from '../../layout/legend/entries.ts';
import { whiskerEnds } from '../whiskers.ts';
import { fillAt, filledAreas, outlinedAreas } from './areas.ts';
import { boxIn, breadth, lengthOf, middleU, pointIn, type View } from './block.ts';
import { hasSharpEnds, outlineOf, outwardOf, placeEnd, placeMiddle } from './edges.ts';
import { opposite, rowAt, standing, type Row } from './row.ts';
import { areAlike, isHatched, textureOf } from './texture.ts';

const UNCERTAINTY = 0.1;
/** An empty box broader than this share of the image is a frame. */
const BROADEST_EMPTY = 0.25;

/** Without the blocks that are hatched or shaded differently. A small block shows too little to tell. */
function alike(row: Row): Row {
  const texture = textureOf(row.view, row.seed);
  const blocks = row.blocks.filter(
    (block) => Math.min(lengthOf(block), breadth(block)) < 6 || areAlike(texture, textureOf(row.view, block)),
  );
  return { ...row, blocks };
}

function outlinedRow(raster: Raster, at: ImagePoint): Row | undefined {
  const found = rowAt(raster, outlinedAreas(raster), at);
  if (!found) return undefined;
  const row = alike(found);
  const { view, seed, blocks } = row;
  if (breadth(seed) > BROADEST_EMPTY * (view.isFlat ? raster.height : raster.width)) return undefined;
  // Frames, legends and the cells of a grid are boxes too, but they are alone or all of one size.
  const others = blocks.filter((block) => Math.abs(lengthOf(block) - lengthOf(seed)) > 2);
  return others.length >= 0.4 * blocks.length ? row : undefined;
}

/** The row of bars at a click, before the legend is taken out. */
export function barsAt(raster: Raster, at: ImagePoint): Row | undefined {
  const fill = fillAt(raster, at);
  const filled = fill && rowAt(raster, filledAreas(raster, fill), at);
  const isSound = filled && hasSharpEnds(filled.view, filled.seed, fill);
  if (isSound && !isHatched(textureOf(filled.view, filled.seed))) return alike(filled);
  return outlinedRow(raster, at) ?? (isSound ? alike(filled) : undefined);
}

interface Bar {
  readonly tip: ImagePoint;
  readonly base: ImagePoint;
  /** 1 where it points down or right. */
  readonly sign: number;
}

function withWhiskers(
  view: View,
  bars: readonly Bar[],
  fill: Colour,
  clearance: number,
  longestArm: number,
): FoundPoint[] {
  const details = bars.map(({ base }) => ({ base }));
  for (const sign of [-1, 1]) {
    const name = view.isFlat ? (sign < 0 ? 'xLow' : 'xHigh') : sign < 0 ? 'yHigh' : 'yLow';
    const roots = bars.map(({ tip, base, sign: outward }) =>
      outward === sign
        ? tip
        : { ...tip, ground: fill, room: Math.hypot(tip.px - base.px, tip.py - base.py) - clearance },
    );
    const heading = view.isFlat ? { dx: sign, dy: 0 } : { dx: 0, dy: sign };
    whiskerEnds(view.raster, roots, heading, clearance, longestArm).forEach((end, i) => {
      if (end) details[i] = { ...details[i], [name]: end };
    });
  }
  return bars.map(({ tip }, i) => ({ ...tip, uncertainty: UNCERTAINTY, details: details[i] }));
}

/** The bars of the series at `at`, from left to right or from the top down, or undefined where there is none. */
export function findBars(
  raster: Raster,
  at: ImagePoint,
  options: { region?: Region } = {},
): (FoundSeries & { readonly breadth: number }) | undefined {
  const row = barsAt(raster, at);
  if (!row) return undefined;
  const { view, seed } = row;
  const isInside = regionTest(options.region);
  const all = standing(row);

  const kept = all
    .filter((bar) => bar.isOnBaseline || !isInLegend(raster, centreOf(boxIn(view, bar.block))))
    .sort((a, b) => middleU(a.block) - middleU(b.block));
  const fill = textureOf(view, seed).colour;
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
  const isBlank = difference(fill, pageColour(raster)) < 12;
  const colour = isBlank ? (fill[0] > 128 ? '#000000' : '#ffffff') : toHex(fill);
  const points = withWhiskers(view, bars, fill, outline / 2 + 1, breadth(seed) / 2 + thickestLine(raster));
  return { kind: 'bars', colour, points, breadth: breadth(seed) };
}
