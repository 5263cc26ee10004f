// Follows the stems of error bars to their ends. All the stems of a series that point one way are judged together,
// since they share a colour and a cap: that is what tells them from grid lines and from lines that join the markers.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { colourOnPaper, paperAt } from '../../image/background.ts';
import { clamp, colourAt, difference, dot, medianColour, middleOf, minus, type Colour } from '../../image/colour.ts';

export interface Root extends ImagePoint {
  /** Where a stem would run on something other than the paper, such as a bar: that colour, and how far it reaches. */
  readonly ground?: Colour;
  readonly room?: number;
}

export interface Heading {
  readonly dx: number;
  readonly dy: number;
}

const FAINTEST_STEM = 30;
/** Some tools leave a gap between marker and stem. */
const WIDEST_GAP = 3;
const SHORTEST_BARE_STEM = 3;
/** The share of the roots that must have a stem. */
const LEAST_SHARE = 0.4;

/** The pixels along a stem. Step 0 is the one that holds the root, and side 0 the stem's own row or column. */
class Track {
  readonly root: Root;
  readonly #raster: Raster;
  readonly #heading: Heading;
  #shift = 0;

  constructor(raster: Raster, root: Root, heading: Heading) {
    [this.#raster, this.root, this.#heading] = [raster, root, heading];
  }

  get length(): number {
    const [{ px, py, room = Infinity }, { dx, dy }, { width, height }] = [this.root, this.#heading, this.#raster];
    return Math.min(room, dx ? (dx > 0 ? width - px : px) : dy > 0 ? height - py : py);
  }

  /** The pixel's colour, taken from the ground's. */
  ink(step: number, side: number): Colour {
    const { dx, dy } = this.#heading;
    const aside = side + this.#shift;
    const [x, y] = [this.root.px + dx * step + (dx ? 0 : aside), this.root.py + dy * step + (dx ? aside : 0)];
    const [raster, { ground }] = [this.#raster, this.root];
    return ground ? minus(colourAt(raster, x, y), ground) : minus(colourOnPaper(raster, x, y), paperAt(raster, x, y));
  }

  strength(step: number, side: number): number {
    const ink = this.ink(step, side);
    return Math.sqrt(dot(ink, ink));
  }

  /** The strongest of the stem's pixel and the two beside it. */
  stem(step: number): Colour {
    return [0, -1, 1].map((side) => this.ink(step, side)).reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  }

  /** Moves sideways onto the stem, which may be drawn up to a pixel beside the root. */
  centre(from: number): void {
    const along = (side: number) => middleOf([0, 1, 2, 3, 4].map((step) => this.strength(from + step, side)));
    this.#shift = [-1, 1].find((side) => along(side) > 1.2 * along(0) && along(side) >= along(-side)) ?? 0;
  }

  /** The point at a step, counted to the middle of its pixel. */
  pointAt(step: number): ImagePoint {
    const [{ px, py }, { dx, dy }] = [this.root, this.#heading];
    return dx ? { px: Math.floor(px) + 0.5 + dx * step, py } : { px, py: Math.floor(py) + 0.5 + dy * step };
  }
}

const NONE: Colour = [0, 0, 0];
const strengthOf = (ink: Colour) => difference(ink, NONE);

/** How much of the stem's colour a pixel has. Another hue has none. */
function likeness(ink: Colour, stem: Colour): number {
  const along = dot(ink, stem) / strengthOf(stem);
  return along > 0.9 * strengthOf(ink) ? along / strengthOf(stem) : 0;
}

/** The last step of the unbroken ink that starts near `from`. Ink of any colour counts: it may be covering the stem. */
function lastStep(track: Track, from: number, stem: Colour): number | undefined {
  const least = 0.5 * strengthOf(stem);
  const isInked = (step: number) =>
    step < track.length && track.strength(step, 0) > (likeness(track.ink(step, 0), stem) ? least : Math.min(least, 90));
  let step = from;
  while (!isInked(step)) if (++step > from + WIDEST_GAP) return undefined;
  // A scan has streaks across it.
  const goesOnAfter = (gap: number) => [1, 2, 3, 4].every((by) => isInked(step + gap + by));
  while (isInked(step + 1) || [1, 2].some(goesOnAfter)) step++;
  return step;
}

interface Cap {
  readonly step: number;
  readonly arm: number;
  readonly isEven: boolean;
  /** In the stem's very hue, as another series' line across it is not. */
  readonly isPure: boolean;
}

/** The strokes across a stem that reach out on both sides, each with the length of its shorter arm. */
function capsOn(track: Track, from: number, to: number, stem: Colour, longestArm: number): Cap[] {
  const armAt = (step: number, sign: number) => {
    let side = 1;
    while (side <= longestArm && likeness(track.ink(step, sign * side), stem) > 0.42) side++;
    return side - 1;
  };
  const arms = Array.from({ length: to - from + 2 }, (_, i) => [armAt(from + i, -1), armAt(from + i, 1)]);
  const shorter = arms.map(([a, b]) => Math.min(a, b));
  const stemArm = Math.min(middleOf(shorter), 0.25 * longestArm);
  const isWide = (i: number) => shorter[i] >= Math.max(2, stemArm + 1.5);
  const caps: Cap[] = [];
  for (let i = 0; i < arms.length; i++) {
    if (!isWide(i)) continue;
    const first = i;
    while (isWide(i + 1)) i++;
    const widest = shorter.indexOf(Math.max(...shorter.slice(first, i + 1)), first);
    const arm = shorter[widest];
    if (arm >= longestArm || i - first >= 1.3 * arm) continue;
    const isEven = Math.abs(arms[widest][0] - arms[widest][1]) <= 2;
    const ink = track.ink(from + widest, Math.max(2, arm - 1));
    const isPure = dot(ink, stem) > 0.985 * strengthOf(ink) * strengthOf(stem);
    caps.push({ step: capMiddle(track, from + first, from + i, arm, stem), arm, isEven, isPure });
  }
  return caps;
}

function capMiddle(track: Track, first: number, last: number, arm: number, stem: Colour): number {
  const side = Math.max(2, Math.round(0.7 * arm));
  let [sum, moment] = [0, 0];
  for (let step = first - 1; step <= last + 1; step++) {
    const weight = Math.min(likeness(track.ink(step, -side), stem), likeness(track.ink(step, side), stem));
    [sum, moment] = [sum + weight, moment + weight * step];
  }
  return sum ? moment / sum : (first + last) / 2;
}

/** Where a stem without a cap stops, if it stops cleanly: not at a line, a dash's gap, or by drifting aside. */
function bareEnd(track: Track, from: number, last: number, stem: Colour): number | undefined {
  const has = (step: number, side: number) => likeness(track.ink(step, side), stem);
  let end = last;
  while (end > from && !has(end, 0)) end--;
  if (end - from < SHORTEST_BARE_STEM || end >= track.length - 2) return undefined;
  const goesOn = [3, 4, 5, 6].some((ahead) => [-2, -1, 0, 1, 2].some((side) => has(end + ahead, side) > 0.6));
  if (goesOn) return undefined;
  const full = middleOf([1, 2, 3].map((back) => has(end - back, 0))) || 1;
  const beyond = Math.min(0.5, has(end + 3, 0) / full);
  const share = (step: number) => clamp((has(step, 0) / full - beyond) / (1 - beyond));
  return end - 0.5 + share(end) + share(end + 1);
}

/** Lines that all end level with each other are a grid, or drop to an axis. */
function areLevel(ends: readonly ImagePoint[], { dx }: Heading): boolean {
  const places = ends.map(({ px, py }) => (dx ? px : py));
  const middle = middleOf(places);
  return places.length > 2 && places.filter((place) => Math.abs(place - middle) < 1.5).length > 0.7 * places.length;
}

export interface Stem {
  readonly end?: ImagePoint;
  /** Every stroke across it that is as wide as the series' caps. */
  readonly caps: readonly ImagePoint[];
  /** In pixels from the root: how far unbroken ink runs. */
  readonly inked: number;
  /** Whether ink reaches out as far as a cap does, so many pixels from the root. */
  readonly isCrossedAt?: (away: number) => boolean;
}

/** Each root's stem in one direction, or none where too few have one. Stems are looked for from `clearance` pixels away. */
export function measuredStems(
  raster: Raster,
  roots: readonly Root[],
  heading: Heading,
  clearance: number,
  longestArm: number,
): Stem[] {
  const from = Math.ceil(clearance + 0.5);
  const tracks = roots.map((root) => new Track(raster, root, heading));
  const starts = tracks
    .map((track) => [1, 2, 3].map((step) => track.stem(from + step)).sort((a, b) => strengthOf(a) - strengthOf(b))[1])
    .filter((ink) => strengthOf(ink) > FAINTEST_STEM);
  const needed = Math.max(1, LEAST_SHARE * roots.length);
  if (starts.length < needed) return [];
  const stem = medianColour(starts);
  const stems = tracks.map((track) => {
    track.centre(from);
    const last = lastStep(track, from, stem);
    return { track, last, caps: last === undefined ? [] : capsOn(track, from - 1, last, stem, longestArm) };
  });
  const closing = stems.flatMap(({ last = 0, caps }) =>
    caps.filter((cap) => cap.isEven && last - cap.step <= 1 + cap.arm / 2),
  );
  const isCapped = closing.length >= 0.75 * needed;
  const arm = middleOf(closing.map((cap) => cap.arm));
  const measured = stems.map(({ track, last, caps }): Stem => {
    if (last === undefined) return { caps: [], inked: 0 };
    const sized = caps.filter((cap) => Math.abs(cap.arm - arm) <= 1 + 0.2 * arm);
    const fitting = sized.some(({ isPure }) => isPure) ? sized.filter(({ isPure }) => isPure) : sized;
    const closes = (cap: Cap) => last - cap.step <= 1 + arm / 2;
    const cap = fitting.find((other) => other.isEven && other.step > from + 1) ?? fitting.at(-1) ?? caps.find(closes);
    const step = (isCapped ? cap?.step : undefined) ?? bareEnd(track, from, last, stem);
    const places = (isCapped ? fitting : []).map((each) => track.pointAt(each.step));
    const isCrossedAt = (away: number) =>
      [-0.6, 0, 0.6].some((by) =>
        [-1, 1].every((sign) => likeness(track.ink(Math.round(away + by), sign * Math.round(0.75 * arm)), stem) > 0.42),
      );
    return {
      isCrossedAt: isCapped ? isCrossedAt : undefined,
      end: step === undefined ? undefined : track.pointAt(step),
      caps: places,
      inked: last,
    };
  });
  const found = measured.flatMap(({ end }) => end ?? []);
  return found.length < needed || (!isCapped && areLevel(found, heading)) ? [] : measured;
}
