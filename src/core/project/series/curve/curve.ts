// A line of one or more strokes. It never moves to a listed value, but is read where it meets one.
import { rollup } from 'd3-array';
import { nearestOn } from '../../../curves/along.ts';
import { strokesOf } from '../../../curves/strokes.ts';
import type { AxesReader } from '../../table/axes-reader.ts';
import { isVertexNear, SAME_INK } from '../same-ink.ts';
import type { KindRows, SeriesKind, Vertices } from '../series-kind.ts';
import { curveEdits } from './curve-edits.ts';
import { curveRows } from './curve-rows.ts';
import { outsideItsBand } from './outside-band.ts';
import { severalYs } from './several-ys.ts';
import { asStaircase, stepRows } from './step-rows.ts';
import { survivalKindOf } from './survival-shape.ts';

export const curve: SeriesKind = {
  nouns: ['point', 'points'],
  describe({ band }) {
    if (!band) return 'a curve';
    return band.isAlone ? 'a band' : 'a curve with its band';
  },

  isLine: true,
  hasBody: false,
  linesOf: strokesOf,
  touches: ({ points }, point, index) =>
    isVertexNear(points, index, point, SAME_INK) || nearestOn(points, point, SAME_INK) !== undefined,

  ...curveEdits,

  snapping: 'interpolates',
  rowsOf,
  columns: () => ({}),
  cautions: (own, table) => [...severalYs(own, table), ...outsideItsBand(own, table)],

  studyOffers: ['survival', 'histogram', 'bandLimit', 'band'],
  survivalKindOf,
};

/** Where it meets the listed values; without any, its steps if it is one of survival; else its vertices. */
function rowsOf({ series, vertices, listed }: Vertices, reader: AxesReader): KindRows {
  const steps = series.survival && stepRows(series, vertices, reader);
  const readAtLists = () =>
    steps
      ? curveRows({ ...series, breaks: [] }, asStaircase(steps, reader), reader).sort((a, b) => a.x - b.x)
      : curveRows(series, vertices, reader);
  const crossings = listed.x.length + listed.y.length ? readAtLists() : undefined;
  const met = rollup(
    crossings ?? [],
    ({ length }) => length,
    ({ crossing }) => crossing?.axis,
    ({ crossing }) => crossing?.value,
  );
  return {
    derived: crossings ?? steps,
    steps,
    flagged: [],
    countAt: (x) => met.get('x')?.get(x),
    missingY: listed.y.filter((value) => !met.get('y')?.has(value)),
  };
}
