// A traced line as the staircase that it stands for. A trace wobbles and rounds its corners, and steps do neither.
import { pairs, range, sum } from 'd3-array';

/** In pixels: along time, and down from where the curve starts. */
export interface Corner {
  readonly along: number;
  readonly down: number;
}

interface Block {
  level: number;
  count: number;
}

/** The never-falling values nearest to these, by least squares (pooling adjacent violators). */
function isotonic(values: readonly number[]): number[] {
  const blocks: Block[] = [];
  for (const level of values) {
    const block = { level, count: 1 };
    for (let last; (last = blocks.at(-1)) && last.level > block.level; blocks.pop()) {
      block.level = (last.level * last.count + block.level * block.count) / (last.count + block.count);
      block.count += last.count;
    }
    blocks.push(block);
  }
  return blocks.flatMap(({ level, count }) => range(count).map(() => level));
}

/** In pixels. */
const SAMPLE = 0.25;
/** A piece of line that falls less steeply is part of a tread. */
const TREAD_SLOPE = 0.15;

function sampled(line: readonly Corner[]): Corner[] {
  const between = pairs(line).flatMap(([a, b]) => {
    const count = Math.ceil(Math.hypot(b.along - a.along, b.down - a.down) / SAMPLE);
    return range(1, count + 1).map((k) => ({
      along: a.along + ((b.along - a.along) * k) / count,
      down: a.down + ((b.down - a.down) * k) / count,
    }));
  });
  const all = [line[0], ...between];
  const [alongs, downs] = (['along', 'down'] as const).map((field) => isotonic(all.map((corner) => corner[field])));
  return alongs.map((along, k) => ({ along, down: Math.max(0, downs[k]) }));
}

/**
 * The foot of each riser, in order. `blur` is the least height of a step and half the shortest tread, in pixels. A slope becomes as many steps as that allows.
 */
export function risersOf(line: readonly Corner[], blur: number): Corner[] {
  if (!line.length) return [];
  const samples = sampled(line);
  const pieces = pairs([{ along: samples[0].along, down: 0 }, ...samples], (a, b) => ({
    along: (a.along + b.along) / 2,
    down: b.down,
    run: b.along - a.along,
    drop: b.down - a.down,
  }));
  const risers: Corner[] = [];
  let [open, fall, flat] = [[] as typeof pieces, 0, 0];
  let start = Infinity;
  function close(): void {
    const weightOf = ({ drop }: (typeof pieces)[number]) => drop * drop;
    const along = sum(open, (piece) => piece.along * weightOf(piece)) / sum(open, weightOf);
    risers.push({ along, down: open[open.length - 1].down });
    [open, fall, start] = [[], 0, Infinity];
  }
  for (const piece of pieces) {
    const isLevel = piece.drop <= TREAD_SLOPE * piece.run;
    flat = isLevel ? flat + piece.run : 0;
    const isUpright = piece.drop > 3 * piece.run;
    if (fall >= blur && (flat >= 2 * blur || (!isUpright && piece.along - start > 6 * blur))) close();
    if (!isLevel) start = Math.min(start, piece.along);
    if (piece.drop) open.push(piece);
    fall += piece.drop;
  }
  if (fall >= blur) close();
  return risers;
}
