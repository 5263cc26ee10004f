// Reads values from colours. The bar is sampled along the line through its marks, and on to its ends. A colour takes
// the value of the nearest one on the bar, or the middle of its band; a colour far from all of them has none.
import { greatest, max, median, range, rollups } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { Raster } from '../image/raster.ts';
import type { Axis } from '../project/document.ts';
import { numbered, refusal, type MarkGuide, type MarkProblem } from './calibration.ts';
import { hasValue, markProblems, OUT_OF_ORDER } from './mark-problems.ts';
import { rulerOf, type Ruler } from './ruler.ts';

export const COLOUR_BAR_GUIDE: MarkGuide = {
  group: 'z',
  title: 'Colour bar',
  needed: ['lowest', 'highest'].map((end) => `inside the colour bar, level with its ${end} labelled tick`),
  further: 'inside the colour bar, level with another labelled tick',
  name: numbered('Z'),
};

interface ColourBar {
  readonly ruler: Ruler;
  /** Pixels between its outer marks. */
  readonly length: number;
  readonly pointAt: (distance: number) => ImagePoint;
}

export function colourBarOf(axis: Axis): { bar?: ColourBar; problems: readonly MarkProblem[] } {
  const problems = markProblems(axis, COLOUR_BAR_GUIDE.name);
  const marks = axis.marks.filter(hasValue).sort((a, b) => a.value - b.value);
  if (problems.length || marks.length < 2) return { problems };
  const [from, to] = [marks[0], marks[marks.length - 1]];
  const length = pixelDistance(from, to);
  const [u, v] = [(to.px - from.px) / length, (to.py - from.py) / length];
  const ruler = rulerOf(axis, ({ px, py }) => (px - from.px) * u + (py - from.py) * v);
  if (!ruler) return refusal(axis.marks, OUT_OF_ORDER);
  return {
    problems,
    bar: { ruler, length, pointAt: (along) => ({ px: from.px + along * u, py: from.py + along * v }) },
  };
}

type Colour = readonly number[];

const difference = (a: Colour, b: Colour) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** Differences of colour: up to `noise` two are the same, and beyond `foreign` one is not from the bar. */
const DIFFERENCE = { noise: 8, foreign: 24 };
/** Half the side of the square whose median is a colour: for a point, along the bar, and around writing in a cell. */
const RADIUS = { point: 0, bar: 2, cell: 7 };
/** A mark on the bar's very end may lie on its outline, so this many pixels inside the marks are not trusted. */
const OUTLINE = 4;

/** Gives NaN for a colour that is not on the bar. */
export function colourReader(raster: Raster, bar: ColourBar): (at: ImagePoint) => number {
  const bands = bandsOf(raster, bar);
  const known = new Map<string, number>();
  function valueOf(colour: Colour): number {
    const key = colour.join();
    if (!known.has(key)) {
      const band = greatest(bands, (each) => -difference(each.colour, colour));
      known.set(
        key,
        band && difference(band.colour, colour) <= DIFFERENCE.foreign ? bar.ruler.valueAt(band.middle) : NaN,
      );
    }
    return known.get(key) ?? NaN;
  }
  return (at) => {
    const own = coloursAround(raster, at, RADIUS.point).at(0);
    if (!own) return NaN;
    const value = valueOf(own);
    if (!Number.isNaN(value) && !isGrey(own)) return value;
    // A number written in the cell, or a grid line: the colour that fills most of the surroundings is the cell's.
    const around = coloursAround(raster, at, RADIUS.cell);
    const ground = medianOf(around);
    const fills = around.filter((colour) => difference(colour, ground) <= DIFFERENCE.noise).length > around.length / 2;
    return fills ? valueOf(ground) : value;
  };
}

const isGrey = (colour: Colour) => Math.max(...colour) - Math.min(...colour) <= DIFFERENCE.foreign;

/** The stretches of one colour, each with the distance of its middle along the bar. */
function bandsOf(raster: Raster, { length, pointAt }: ColourBar): { colour: Colour; middle: number }[] {
  const colourAt = (along: number) => medianOf(coloursAround(raster, pointAt(along), RADIUS.bar));
  // Samples lie on the middles of pixels, where the bar is upright or level.
  const [start, next] = [pointAt(0), pointAt(1)];
  const lead = Math.abs(next.px - start.px) > Math.abs(next.py - start.py) ? 'px' : 'py';
  const offset = (0.5 - (start[lead] % 1)) * Math.sign(next[lead] - start[lead]);
  const trusted = Math.min(OUTLINE, Math.floor(length / 4));
  const inner = range(offset + trusted, length - trusted).map((along) => ({ along, colour: colourAt(along) }));
  const bandsIn = (samples: typeof inner) =>
    rollups(
      samples,
      (same) => same,
      ({ colour }) => colour.join(),
    ).map(([, same]) => same);
  const widestJump = max(inner.slice(1), ({ colour }, k) => difference(colour, inner[k].colour)) ?? 0;
  const widestBand = max(bandsIn(inner), ({ length }) => length) ?? 0;
  const page = colourOfPage(raster);

  /** The bar ends at a jump unlike its own, at the page, or where one colour goes on for too long. */
  function onwards(end: (typeof inner)[number], direction: number): typeof inner {
    const samples = [end];
    for (let steady = 0; steady <= widestBand + OUTLINE;) {
      const last = samples[samples.length - 1];
      const colour = colourAt(last.along + direction);
      const jump = difference(colour, last.colour);
      const reachesPage = jump > DIFFERENCE.noise && difference(colour, page) <= DIFFERENCE.noise;
      if (!(jump <= widestJump + DIFFERENCE.noise) || reachesPage) return samples.slice(1);
      steady = jump ? 0 : steady + 1;
      samples.push({ along: last.along + direction, colour });
    }
    return samples.slice(1, -(widestBand + OUTLINE));
  }

  const all = inner.length ? [...onwards(inner[0], -1), ...inner, ...onwards(inner[inner.length - 1], 1)] : [];
  return bandsIn(all).map((same) => ({ colour: same[0].colour, middle: median(same, ({ along }) => along) ?? NaN }));
}

function colourOfPage(raster: Raster): Colour {
  const corners = [0, raster.width - 1].flatMap((px) => [0, raster.height - 1].map((py) => ({ px, py })));
  return medianOf(corners.flatMap((corner) => coloursAround(raster, corner, RADIUS.bar)));
}

const medianOf = (colours: readonly Colour[]): Colour =>
  [0, 1, 2].map((channel) => median(colours, (colour) => colour[channel]) ?? NaN);

function coloursAround({ width, height, data }: Raster, { px, py }: ImagePoint, radius: number): Colour[] {
  const within = (centre: number, size: number) =>
    range(Math.max(0, Math.floor(centre) - radius), Math.min(size, Math.floor(centre) + radius + 1));
  return within(py, height).flatMap((row) =>
    within(px, width).map((column) => [0, 1, 2].map((channel) => data[4 * (row * width + column) + channel])),
  );
}
