// A legend's entries in a file's own paths: phrases with a few small shapes in a row beside them.
import { least } from 'd3-array';
import Flatbush from 'flatbush';
import { centreOf, encloses, grown, heightOf, meets, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { hasInk, isLevel, SAME, shapesOf, type Shape } from '../../../core/drawing/shapes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { likelihoodAt, type Recognition } from '../../recognise/recognition.ts';
import { KEY_ALONE } from './entries.ts';
import type { Entry } from './entries.ts';
import type { Wording } from './wordings.ts';

/** In font sizes. */
const [FURTHEST_SAMPLE, LONGEST_SAMPLE, TALLEST_SAMPLE, WIDEST_GAP, FURTHEST_ROW] = [2.6, 8, 2.4, 0.8, 3];
/** In font sizes: how far a sample's middle may be from its name's, and that of one of its parts from the first's. */
const [OFF_THE_ROW, OFF_THE_LINE] = [0.45, 0.12];

interface Pair {
  readonly wording: Wording;
  readonly way: 1 | -1;
  readonly shapes: readonly Shape[];
  readonly sample: Box;
  /** Between the two, in font sizes. */
  readonly gap: number;
}

export async function drawnEntriesOf(
  { drawing, recognition }: { drawing: Drawing; recognition: Recognition },
  wordings: readonly Wording[],
  { areas, labels }: Record<'areas' | 'labels', readonly Box[]>,
): Promise<Entry[]> {
  const outlined = [...labels, ...wordings.filter(({ isOutlined }) => isOutlined).map(({ box }) => box)].map((box) =>
    grown(box, 2),
  );
  const all = shapesOf(drawing);
  const shapes = all.filter((shape) => hasInk(shape.path) && !outlined.some((box) => encloses(box, shape.box)));
  if (!shapes.length) return [];
  const index = new Flatbush(shapes.length);
  for (const { box } of shapes) index.add(box.left, box.top, box.right, box.bottom);
  index.finish();
  const straddles = ({ wording, sample }: Pair) =>
    areas.some((area) => isInBox(centreOf(wording.box), area) !== isInBox(centreOf(sample), grown(area, 2)));
  // Markers in a heap can pass for a word, with one more of them for its sample.
  const isHeap = ({ wording: { box, isOutlined }, shapes: [first] }: Pair) =>
    isOutlined &&
    all.some(
      (other) =>
        other.style === first.style &&
        Math.abs(widthOf(other.box) - widthOf(first.box)) < SAME &&
        meets(other.box, box) &&
        other !== first,
    );
  const level = wordings.filter(({ spine: [a, b], size }) => b.px > a.px && Math.abs(a.py - b.py) < 0.1 * size);
  const pairs = level.flatMap((wording) =>
    ([-1, 1] as const).flatMap((way) => {
      const reach = rowBeside(wording, way, level);
      const near = index.search(reach.left, reach.top, reach.right, reach.bottom, (k) =>
        encloses(reach, shapes[k].box),
      );
      const pair = pairOf(
        wording,
        way,
        near.map((k) => shapes[k]),
      );
      return pair && !straddles(pair) && !isHeap(pair) ? pair : [];
    }),
  );
  const isInColumn = (pair: Pair) => pairs.some((other) => isNextRow(pair, other));
  // The cap of an error bar has its stem.
  const standsFree = ({ sample, shapes: own }: Pair) =>
    !shapes.some((shape) => !own.includes(shape) && meets(grown(shape.box, 1), sample) && !encloses(shape.box, sample));
  const isKey = (pair: Pair) =>
    pair.shapes.some(({ box }) => likelihoodAt(recognition, 'legendKey', centreOf(box)) > KEY_ALONE) ||
    (pair.gap < 1.5 && ((hasLine(pair) && standsFree(pair)) || areas.every((area) => !meets(area, pair.sample))));
  // A sample between two names is the nearer one's, and most legends put it first.
  const cost = (pair: Pair) => pair.gap + (pair.way > 0 ? 0.3 : 0) - (isInColumn(pair) ? 1.5 : 0);
  const chosen: Pair[] = [];
  for (const pair of pairs.filter((each) => isInColumn(each) || isKey(each)).sort((a, b) => cost(a) - cost(b))) {
    if (chosen.every(({ wording, shapes: taken }) => wording !== pair.wording && !taken.includes(pair.shapes[0])))
      chosen.push(pair);
  }
  const entries: Entry[] = [];
  for (const pair of chosen) {
    const { wording, sample, shapes: own } = pair;
    const { py } = centreOf(sample);
    const [text, hasNeighbour] = [await wording.read(), chosen.some((other) => isNextRow(pair, other))];
    if (!text && !hasNeighbour) continue;
    entries.push({
      text,
      name: wording.box,
      sample: { ...grown(sample, 0.5), top: py - 0.6 * wording.size, bottom: py + 0.6 * wording.size },
      isInColumn: hasNeighbour,
      shapes: own.map(({ order }) => order),
    });
  }
  return entries;
}

const hasLine = ({ shapes, sample, wording }: Pair) => shapes.some(isLevel) && widthOf(sample) > wording.size;

/** As far as the next phrase in the row. */
function rowBeside({ box, spine: [{ py: middle }], size }: Wording, way: 1 | -1, all: readonly Wording[]): Box {
  const start = way > 0 ? box.right : box.left;
  const room = all.flatMap(({ box: other }) => {
    const away = way * ((way > 0 ? other.left : other.right) - start);
    return other !== box && away > 0 && other.top < middle && other.bottom > middle ? away : [];
  });
  const [left, right] = [
    start - 0.2 * way * size,
    start + way * Math.min((FURTHEST_SAMPLE + LONGEST_SAMPLE) * size, ...room),
  ].sort((a, b) => a - b);
  return {
    left,
    right,
    top: middle - (TALLEST_SAMPLE / 2 + OFF_THE_ROW) * size,
    bottom: middle + (TALLEST_SAMPLE / 2 + OFF_THE_ROW) * size,
  };
}

function pairOf(wording: Wording, way: 1 | -1, near: readonly Shape[]): Pair | undefined {
  const [{ box, size }, middle] = [wording, wording.spine[0].py];
  const gapTo = (other: Box) => (way > 0 ? other.left - box.right : box.left - other.right) / size;
  const offRow = ({ box: own }: Shape, level: number) => Math.abs(centreOf(own).py - level) / size;
  const inRow = near.filter((shape) => offRow(shape, middle) < OFF_THE_ROW).sort((a, b) => gapTo(a.box) - gapTo(b.box));
  // The side of a legend's frame, or a tick, is no sample.
  const first = least(
    inRow.filter((shape) => gapTo(shape.box) < FURTHEST_SAMPLE && widthOf(shape.box) >= 0.2 * heightOf(shape.box)),
    (shape) => gapTo(shape.box) + 2 * offRow(shape, middle),
  );
  if (!first) return undefined;
  const level = centreOf(first.box).py;
  let [sample, shapes] = [first.box, [first]];
  for (const shape of inRow) {
    const isInLine = offRow(shape, level) < OFF_THE_LINE + (0.2 * heightOf(shape.box)) / size;
    if (shape === first || !isInLine || !meets(grown(sample, WIDEST_GAP * size), shape.box)) continue;
    [sample, shapes] = [unionOf([sample, shape.box]), [...shapes, shape]];
  }
  // The caps of an error bar, and hatching.
  const inner = near.filter((shape) => !shapes.includes(shape) && isPartOf(shape, shapes, sample));
  return widthOf(sample) < LONGEST_SAMPLE * size
    ? { wording, way, sample, shapes: [...shapes, ...inner], gap: gapTo(sample) }
    : undefined;
}

const isPartOf = (shape: Shape, parts: readonly Shape[], sample: Box) =>
  isInBox(centreOf(shape.box), grown(sample, 0.5)) && parts.some(({ order }) => Math.abs(order - shape.order) < 24);

function isNextRow(a: Pair, b: Pair): boolean {
  const size = Math.max(a.wording.size, b.wording.size);
  const step = Math.abs(a.wording.spine[0].py - b.wording.spine[0].py) / size;
  const offsets = [centreOf(a.sample).px - centreOf(b.sample).px, a.sample.left - b.sample.left].map(Math.abs);
  const ends = [
    a.wording.box.left - b.wording.box.left,
    a.wording.box.right - b.wording.box.right,
    centreOf(a.wording.box).px - centreOf(b.wording.box).px,
  ];
  return (
    a.way === b.way &&
    step > 0.6 &&
    step < FURTHEST_ROW &&
    Math.min(...offsets) < 0.2 * size &&
    Math.min(...ends.map(Math.abs)) < 0.4 * size
  );
}
