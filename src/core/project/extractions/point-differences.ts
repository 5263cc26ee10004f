// Two sets of markers, bars or boxes, point by point.
import { extent, sort } from 'd3-array';
import Flatbush from 'flatbush';
import { pixelDistance } from '../../geometry/points.ts';
import { quoted } from '../../text/parsed.ts';
import type { AxisName } from '../document.ts';
import { editSeries, together } from '../edits/edit.ts';
import { deletePoints } from '../edits/points.ts';
import { withAppended } from '../series/append-points.ts';
import { nounFor } from '../series/kinds.ts';
import { valuesIn } from '../table/spread-rows.ts';
import type { Row } from '../table/table.ts';
import { byExtraction, deferred, valueInWords, whereIs, type Difference } from './difference.ts';
import { greedyPairs, reachOn } from './likeness.ts';
import { axisOfField, FIELD_NAMES, FIELDS, fieldInWords, setValues, valueOf, type Field } from './point-values.ts';
import { measuredAxes, percentApart, type Extracted, type Pair } from './sides.ts';

type Rows = readonly [first: Row, second: Row];

/** In a heap of markers, each is weighed against so many of the other person's. */
const NEIGHBOURS = 8;

export function comparePoints(pair: Pair) {
  const rows = pairedRows(pair);
  const [low = 0, high = 0] = extent(pair[0].vertices, ({ z }) => z);
  const differing = rows.flatMap((both) => valueDifference(pair, both, high - low) ?? []);
  const paired = new Set(rows.flat());
  const lone = pair.flatMap((own, k) =>
    own.vertices.filter((row) => !paired.has(row)).map((row) => lonePoint(row, own, pair[1 - k])),
  );
  return {
    paired: rows.length,
    agreeing: rows.length - differing.length,
    differences: sort([...differing, ...lone], ({ place }) => place[0].px),
  };
}

/** The nearest on the picture first. Then those that are alone at one X, however far apart their values are. */
function pairedRows([a, b]: Pair): Rows[] {
  const reach = reachOn(a.table);
  const index = new Flatbush(b.vertices.length);
  for (const { pixel } of b.vertices) index.add(pixel.px, pixel.py);
  index.finish();
  const near = a.vertices.flatMap((row) =>
    index.neighbors(row.pixel.px, row.pixel.py, NEIGHBOURS, reach).map((k): Rows => [row, b.vertices[k]]),
  );
  const pairs = greedyPairs(sort(near, ([p, q]) => pixelDistance(p.pixel, q.pixel)));

  const taken = new Set(pairs.flat());
  const across = valuesIn(a, a.table).along === 'y' ? 'px' : 'py';
  const all = sort([...a.vertices, ...b.vertices], ({ pixel }) => pixel[across]);
  const isLevel = (k: number) =>
    k > 0 && k < all.length && all[k].pixel[across] - all[k - 1].pixel[across] <= reach / 4;
  const level = all.flatMap((row, k): Rows[] => {
    if (!isLevel(k) || isLevel(k - 1) || isLevel(k + 1) || taken.has(row) || taken.has(all[k - 1])) return [];
    const [isFirst, wasFirst] = [row, all[k - 1]].map((each) => a.vertices[each.index] === each);
    return isFirst === wasFirst ? [] : [isFirst ? [row, all[k - 1]] : [all[k - 1], row]];
  });
  return [...pairs, ...level];
}

function differs([a, b]: Pair, rows: Rows, field: Field, spanOfZ: number): boolean {
  const [first, second] = rows.map((row) => valueOf(row, field));
  const name = axisOfField(rows[first === undefined ? 1 : 0], field);
  if (name && !measuredAxes(a.table, b.table).includes(name)) return false;
  // An error bar that one person missed is a difference. A base, a Z or an n that only one has stated is none.
  if (first === undefined || second === undefined) return first !== second && name !== undefined && field !== 'base';
  if (name) return percentApart(a.table, name, first, second) > a.side.tolerance;
  if (field === 'z') return 100 * Math.abs(first - second) > a.side.tolerance * spanOfZ;
  return first !== second && [a, b].some(({ series }, k) => series.details.get(rows[k].index)?.n);
}

function valueDifference(pair: Pair, rows: Rows, spanOfZ: number): Difference | undefined {
  const fields = FIELDS.filter((field) => differs(pair, rows, field, spanOfZ));
  if (!fields.length) return undefined;
  const [[a, b], [field]] = [pair, fields];
  const where = whereIs(rows[0], a);
  const [first = null, second = null] = rows.map((row) => valueOf(row, field));
  const clauses = fields.map(
    (each) =>
      `${FIELD_NAMES[each]} is ${fieldInWords(rows[0], each)} for ${a.side.name} and ${fieldInWords(rows[1], each)} for ${b.side.name}`,
  );
  const settled = (...sources: Row[]) =>
    deferred(() =>
      together(
        '',
        ...pair.flatMap((own, k) =>
          sources.length === 1 && sources[0] === rows[k] ? [] : setValues(own, rows[k], fields, sources),
        ),
      ),
    );
  const place = rows.map((row, k) => placeOf(pair[k], row, field));
  const hasMean = fields.every((each) => each !== 'n' && rows.every((row) => valueOf(row, each) !== undefined));
  return {
    kind: 'point',
    text: `${quoted(a.series.name)} ${where.words}: ${clauses.join('; ')}.`,
    series: a.series,
    x: where.x,
    field,
    values: { first, second },
    place,
    spots: { first: place[0], second: place[1] },
    verdicts: { first: settled(rows[0]), second: settled(rows[1]), ...(hasMean && { mean: settled(...rows) }) },
  };
}

/** The end of the error bar or box that differs, or else the point. */
function placeOf({ table }: Extracted, row: Row, field: Field) {
  const [name, value] = [axisOfField(row, field), valueOf(row, field)];
  if (!name || name === field || value === undefined) return row.pixel;
  const end = table.calibration?.toPixel({ x: row.unsnappedX, y: row.y, [name]: value });
  return end && Number.isFinite(end.px + end.py) ? end : row.pixel;
}

function lonePoint(row: Row, own: Extracted, other: Extracted): Difference {
  const { extraction, name } = own.side;
  const { series } = extraction === 'first' ? own : other;
  const field: AxisName = own.table.axes.y.scale === 'category' ? 'x' : 'y';
  const where = whereIs(row, own);
  const indices = new Set([row.index]);
  return {
    kind: 'point',
    text: `${quoted(series.name)}: only ${name} has a ${nounFor(own.series.kind)} ${where.words}, where ${FIELD_NAMES[field]} is ${valueInWords(row, field)}.`,
    series,
    x: where.x,
    field,
    values: byExtraction(extraction, row[field], null),
    onlyIn: extraction,
    place: [row.pixel],
    spots: byExtraction(extraction, row.pixel, undefined),
    verdicts: byExtraction(
      extraction,
      other.side.edit(editSeries('', other.series.id, (target) => withAppended(target, own.series, indices))),
      own.side.edit(deletePoints(new Map([[own.series.id, indices]]))),
    ),
  };
}
