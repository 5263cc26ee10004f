// Runs the matcher: on patches round the places where the recogniser saw markers, scaled by the size of one example.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { gridOf } from '../image/plane.ts';
import { inputFrom } from './input.ts';
import type { Network } from './network.ts';
import { isPeak } from './tiles.ts';

/** In the matcher's pixels. A patch answers for the square that leaves its margin out. */
const [PATCH, MARKER_SIZE, STRIDE, MARGIN] = [40, 11, 2, 6];
const CELLS = PATCH / STRIDE;
const [ALIKE, ANY, OFFSET_X, OFFSET_Y] = [0, 1, 2, 3].map((channel) => channel * CELLS * CELLS);
const PATCHES_PER_RUN = 48;
const [FAINTEST_MATCH, FAINTEST_OTHER] = [0.06, 0.25];
/** In the matcher's pixels: two peaks this near are one marker. */
const SAME_MARKER = 3.2;

export interface Example extends ImagePoint {
  /** Across, in pixels. */
  readonly size: number;
}

export interface Match extends ImagePoint {
  /** The likelihoods that a marker like the example is centred here, and that any marker is. */
  readonly alike: number;
  readonly any: number;
}

/** The centres of patches that between them have every place well inside. */
function patchesOver(places: readonly ImagePoint[], scale: number): ImagePoint[] {
  const reach = (PATCH / 2 - MARGIN - 3) / scale;
  const near = gridOf(places, (place) => place, 4 * reach);
  const covered = new Set<ImagePoint>();
  return places.flatMap((place) => {
    if (covered.has(place)) return [];
    for (const other of near(place, 1.5 * reach)) {
      if (Math.max(Math.abs(other.px - place.px), Math.abs(other.py - place.py)) <= reach) covered.add(other);
    }
    return [place];
  });
}

function peaksIn(answer: Float32Array, centre: ImagePoint, scale: number) {
  const peaks = [];
  const edge = MARGIN / STRIDE;
  for (let y = edge; y < CELLS - edge; y++) {
    for (let x = edge, at = y * CELLS + x; x < CELLS - edge; x++, at++) {
      const alike = answer[ALIKE + at];
      const isMatch = alike > FAINTEST_MATCH && isPeak(answer, ALIKE + at, CELLS);
      if (!isMatch && !(answer[ANY + at] > FAINTEST_OTHER && isPeak(answer, ANY + at, CELLS))) continue;
      const cell = isMatch ? [x + answer[OFFSET_X + at], y + answer[OFFSET_Y + at]] : [x, y];
      const [dx, dy] = cell.map((cells) => STRIDE * (cells + 0.5) - PATCH / 2);
      const match = { px: centre.px + dx / scale, py: centre.py + dy / scale, alike, any: answer[ANY + at] };
      peaks.push({ match, rank: Math.max(Math.abs(dx), Math.abs(dy)) + (isMatch ? 0 : PATCH) });
    }
  }
  return peaks;
}

/** The places at or beside `places` that look at all like the example, or are other markers. */
export async function matchesOf(
  { raster, matcher }: { readonly raster: Raster; readonly matcher: Network },
  example: Example,
  places: readonly ImagePoint[],
): Promise<Match[]> {
  const scale = MARKER_SIZE / example.size;
  const cut = ({ px, py }: ImagePoint) =>
    inputFrom(raster, scale, {
      left: px * scale - PATCH / 2,
      top: py * scale - PATCH / 2,
      width: PATCH,
      height: PATCH,
    });
  const centres = patchesOver(places, scale);
  const peaks: ReturnType<typeof peaksIn> = [];
  for (let first = 0; first < centres.length; first += PATCHES_PER_RUN) {
    const run = [example, ...centres.slice(first, first + PATCHES_PER_RUN)];
    const input = new Float32Array(run.length * 3 * PATCH * PATCH);
    run.forEach((centre, k) => input.set(cut(centre), k * 3 * PATCH * PATCH));
    const [answers] = await matcher(input, [run.length, 3, PATCH, PATCH]);
    const size = answers.length / run.length;
    for (let k = 1; k < run.length; k++)
      peaks.push(...peaksIn(answers.subarray(k * size, (k + 1) * size), run[k], scale));
  }
  // Where patches overlap, the one that has a marker nearest its middle sees it best.
  peaks.sort((a, b) => a.rank - b.rank);
  const near = gridOf([...peaks.keys()], (k) => peaks[k].match, example.size);
  return peaks
    .filter(({ match }, k) => near(match, SAME_MARKER / scale).every((other) => other >= k))
    .map(({ match }) => match);
}
