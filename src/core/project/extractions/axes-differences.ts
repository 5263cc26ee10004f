// Axes that give different values to the same ink, as a mistyped mark or a wrong scale does.
import { greatest, groups } from 'd3-array';
import { copiedAxes } from '../../axes/create-axes.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Axes, AxisName } from '../document.ts';
import { replaceCalibration } from '../edits/axes.ts';
import { editFigures, together, type Edit } from '../edits/edit.ts';
import { changeSeries } from '../edits/series.ts';
import { countRows, type Table } from '../table/table.ts';
import { areaOf, deferred, valueInWords, type Difference } from './difference.ts';
import { samplesOf } from './likeness.ts';
import { readings, type Extracted, type Pair, type Side } from './sides.ts';

/** Two scales part most at the ends, or else, as a log and a linear one do, in between. */
const placesOf = ({ series, vertices }: Extracted) => [
  ...areaOf(vertices.map(({ pixel }) => pixel)),
  ...samplesOf(series),
];

/** Where the two read one of the places furthest apart, if that is beyond the tolerance. */
function worstReading(a: Table, b: Table, places: readonly ImagePoint[], tolerance: number) {
  const worst = greatest(
    places.flatMap((at) => readings(a, at, b, at)),
    ({ apart }) => Math.min(apart, Number.MAX_VALUE),
  );
  return worst && worst.apart > tolerance ? worst : undefined;
}

/** One for each two axes that disagree, with the series that lie on them. */
export function axesDifferences(pairs: readonly Pair[]): { difference: Difference; pairs: readonly Pair[] }[] {
  return groups(pairs, ([a, b]) => `${a.table.axes.id} ${b.table.axes.id}`).flatMap(([, own]) => {
    const [[a, b]] = own;
    const places = own.flat().flatMap(placesOf);
    const worst = worstReading(a.table, b.table, places, a.side.tolerance);
    if (!worst) return [];
    const { name, first, second } = worst;
    const rest = pairs.filter((pair) => !own.includes(pair)).flat();
    const difference: Difference = {
      kind: 'axes',
      text:
        `The ${name.toUpperCase()} axes differ: the same place is ${valueInWords(first, name)} for ${a.side.name} and ` +
        `${valueInWords(second, name)} for ${b.side.name}. ${marksInWords(a, name)} ${marksInWords(b, name)}`,
      series: a.series,
      x: null,
      field: name,
      values: { first: first[name], second: second[name] },
      place: areaOf(places),
      verdicts: {
        first: deferred(() =>
          adoptAxes(
            own.map((pair) => pair[1]),
            a.table,
            rest,
          ),
        ),
        second: deferred(() =>
          adoptAxes(
            own.map((pair) => pair[0]),
            b.table,
            rest,
          ),
        ),
      },
    };
    return { difference, pairs: own };
  });
}

function marksInWords({ table: { axes, calibration }, side }: Extracted, name: AxisName): string {
  if (!calibration) return `${side.name} has not set these axes.`;
  const { marks, scale } = axes[name];
  const [low, high] = [marks.at(0), marks.at(-1)];
  return low && high ? `${side.name} marked ${low.text} to ${high.text}, ${scale}.` : `${side.name} marked none.`;
}

/** Their axes take the calibration of `model`. Where `others` lie on those axes too, the series move to different ones. */
function adoptAxes(adopting: readonly Extracted[], model: Table, others: readonly Extracted[]): Edit {
  const [{ table, side }] = adopting;
  if (!others.some((other) => other.table === table))
    return side.edit(replaceCalibration(table.axes.id, recalibrated(table.axes, model.axes)));
  const { axesId, prepare } = axesLike(model, adopting, side);
  return side.edit(together('', prepare, ...adopting.map(({ series }) => changeSeries(series.id, { axesId }))));
}

/** With the titles and the names of categories that `own` has. */
function recalibrated(own: Axes, model: Axes): Axes {
  const [copy] = copiedAxes([model]);
  const axis = (name: AxisName) =>
    own[name].scale === 'category' && copy[name].scale === 'category'
      ? own[name]
      : { ...copy[name], title: own[name].title || copy[name].title, unit: copy[name].unit || own[name].unit };
  return { ...copy, x: axis('x'), y: axis('y'), z: own.z ?? copy.z };
}

/** Axes of `side` that read these series as `model` does: some that it has, its blank ones set, or new ones. */
export function axesLike(model: Table, series: readonly Extracted[], side: Side): { axesId: string; prepare: Edit } {
  const places = series.flatMap(placesOf);
  const isAlike = (table: Table) =>
    table.calibration &&
    (table.axes.x.scale === 'category') === (model.axes.x.scale === 'category') &&
    !worstReading(table, model, places, side.tolerance);
  const alike = side.tables.find(isAlike);
  if (alike) return { axesId: alike.axes.id, prepare: together('') };
  const copy = { ...copiedAxes([model.axes])[0], sharesXWith: undefined };
  const blank = side.tables.find((table) => !table.calibration && !countRows(table))?.axes.id;
  const prepare = editFigures(
    '',
    ({ id }) => id === side.figure.id,
    (figure) => ({
      ...figure,
      axes: blank
        ? figure.axes.map((axes) => (axes.id === blank ? { ...copy, id: blank } : axes))
        : [...figure.axes, copy],
    }),
  );
  return { axesId: blank ?? copy.id, prepare };
}
