// Two sets of markers, bars or boxes, point by point.
import { extent, sort } from 'd3-array';
import Flatbush from 'flatbush';
import { pixelDistance } from '../../geometry/points.ts';
import { quoted } from '../../text/parsed.ts';
import { ERROR_BAR_ENDS, type AxisName } from '../document.ts';
import { editSeries, together } from '../edits/edit.ts';
import { deletePoints } from '../edits/points.ts';
import { withAppended } from '../series/append-points.ts';
import { countedAs, nounFor } from '../series/kinds.ts';
import { valuesIn } from '../table/spread-rows.ts';
import type { Row } from '../table/table.ts';
import { areaOf, byExtraction, deferred, valueInWords, whereIs, type Difference } from './difference.ts';
import { greedyPairs, reachOn } from './likeness.ts';
import { axisOfField, FIELD_NAMES, FIELDS, fieldInWords, setValues, valueOf, type Field } from './point-values.ts';
import { measuredAxes, percentApart, type Extracted, type Pair } from './sides.ts';

type Rows = readonly [first: Row, second: Row];

/** In a heap of markers, each is weighed against so many of the other person's. */
const NEIGHBOURS = 8;

export function comparePoints(pair: Pair) {
  const rows = pairedRows(pair);
  const [low = 0, high = 0] = extent(pair[0].vertices, ({ z }) => z);
  const bars = loneErrorBars(pair, rows);
  const compared = bars ? FIELDS.filter((field) => !ERROR_BAR_ENDS.some((end) => end === field)) : FIELDS;
  const differing = rows.flatMap((both) => {
    const fields = compared.filter((field) => differs(pair, both, field, high - low));
    return fields.length ? valueDifference(pair, both, fields) : [];
  });
  const paired = new Set(rows.flat());
  const lone = pair.flatMap((own, k) =>
    own.vertices.filter((row) => !paired.has(row)).map((row) => lonePoint(row, own, pair[1 - k])),
  );
  return {
    paired: rows.length,
    agreeing: rows.length - differing.length,
    differences: [...(bars ? [bars] : []), ...sort([...differing, ...lone], ({ place }) => place[0].px)],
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

/** Gives both points the mean of these fields in `sources`, which is one of the two points or both. */
const agreeOn = (pair: Pair, rows: Rows, fields: readonly Field[], sources: readonly Row[]) =>
  deferred(() =>
    together(
      '',
      ...pair.flatMap((own, k) =>
        sources.every((row) => row === rows[k]) ? [] : setValues(own, rows[k], fields, sources),
      ),
    ),
  );

/** Where one person has read no error bars at all, that is one difference, and the points themselves may agree. */
function loneErrorBars(pair: Pair, rows: readonly Rows[]): Difference | undefined {
  const counts = [0, 1].map(
    (k) => rows.filter((both) => ERROR_BAR_ENDS.some((end) => both[k][end] !== undefined)).length,
  );
  if (counts.filter(Boolean).length !== 1) return undefined;
  const [{ series }] = pair;
  const { extraction, name } = pair[counts[0] ? 0 : 1].side;
  const verdict = (k: number) =>
    deferred(() => together('', ...rows.map((both) => agreeOn(pair, both, ERROR_BAR_ENDS, [both[k]]))));
  return {
    kind: 'series',
    text: `${quoted(series.name)}: only ${name} has error bars, on ${countedAs(series.kind, counts[0] + counts[1])}.`,
    series,
    x: null,
    field: 'errorBars',
    values: { first: counts[0] || null, second: counts[1] || null },
    onlyIn: extraction,
    place: areaOf(rows.map(([{ pixel }]) => pixel)),
    verdicts: { first: verdict(0), second: verdict(1) },
  };
}

function valueDifference(pair: Pair, rows: Rows, fields: readonly Field[]): Difference {
  const [[a, b], [field]] = [pair, fields];
  const where = whereIs(rows[0], a);
  const [first = null, second = null] = rows.map((row) => valueOf(row, field));
  const clauses = fields.map(
    (each) =>
      `${FIELD_NAMES[each]} is ${fieldInWords(rows[0], each)} for ${a.side.name} and ${fieldInWords(rows[1], each)} for ${b.side.name}`,
  );
  const place = rows.map((row, k) => placeOf(pair[k], row, field));
  // What has no mean is still a difference afterwards.
  const averaged = fields.filter((each) => each !== 'n' && rows.every((row) => valueOf(row, each) !== undefined));
  return {
    kind: 'point',
    text: `${quoted(a.series.name)} ${where.words}: ${clauses.join('; ')}.`,
    series: a.series,
    x: where.x,
    field,
    values: { first, second },
    place,
    spots: { first: place[0], second: place[1] },
    verdicts: {
      first: agreeOn(pair, rows, fields, [rows[0]]),
      second: agreeOn(pair, rows, fields, [rows[1]]),
      ...(averaged.length > 0 && { mean: agreeOn(pair, rows, averaged, rows) }),
    },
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
