// Opens a JSON export as a project. It holds no image, so one is laid under it afterwards.
import { groups, max, sum } from 'd3-array';
import * as z from 'zod/mini';
import type { Calibration } from '../../core/axes/calibration.ts';
import { blankAxes } from '../../core/axes/create-axes.ts';
import { calibrate } from '../../core/axes/kinds.ts';
import { pixelDistance } from '../../core/geometry/points.ts';
import { lineThrough } from '../../core/geometry/sequences.ts';
import { createSeries, newId, withoutExtension } from '../../core/project/create.ts';
import {
  MARK_GROUPS,
  marksIn,
  SERIES_KINDS,
  VALUE_FIELDS,
  type Axes,
  type Project,
  type Series,
} from '../../core/project/document.ts';
import { categoryAxesOf } from '../../core/project/table/axes-reader.ts';
import { quoted } from '../../core/text/parsed.ts';
import { readAxesJson } from '../axes-json.ts';
import { blankSheetAround } from '../blank-sheet.ts';
import { checkPointCount } from '../check-limits.ts';
import { decodeText } from '../decode-text.ts';
import { FileError } from '../file-error.ts';
import { placedSeries, type KnownPoint } from '../known-series.ts';

/** Null is a value that the axes could not give. */
const value = z.pipe(
  z.nullish(z.number()),
  z.transform((given) => given ?? undefined),
);
const pixel = { px: z.number(), py: z.number() };
const field = z.enum(VALUE_FIELDS);

const point = z.object({
  ...pixel,
  ...(Object.fromEntries([...VALUE_FIELDS, 'base', 'size'].map((name) => [name, value])) as Record<
    (typeof VALUE_FIELDS)[number] | 'base' | 'size',
    typeof value
  >),
  label: z.optional(z.string()),
  doubtful: z.optional(z.boolean()),
  outliers: z.optional(z.array(z.number())),
  n: z.optional(z.int().check(z.positive())),
  typed: z.optional(z.array(field)),
  measured: z.optional(z.partialRecord(field, value)),
});

const series = z.object({
  name: z.string(),
  kind: z.enum([...SERIES_KINDS, 'band']),
  axesIndex: z.optional(z.int().check(z.nonnegative())),
  breaks: z.optional(z.array(z.int())),
  points: z.array(point),
  sure: z.optional(z.boolean()),
  errorBars: z.optional(z.string()),
});

const text = z.optional(z.string());
const axes = z.looseObject({ figure: text, name: text, caption: text, page: z.optional(z.number()) });

const exported = z.object({
  axes,
  allAxes: z.optional(z.array(axes).check(z.minLength(1))),
  series: z.array(series),
  measurements: z.optional(
    z.array(z.object({ figure: text, kind: z.enum(['distance', 'angle', 'area']), points: z.array(z.object(pixel)) })),
  ),
});

const damaged = (cause: string) => new FileError(`The JSON export is damaged: ${cause}.`);

function parsed(bytes: Uint8Array): z.output<typeof exported> {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes).text);
  } catch {
    throw damaged('it is cut short or not valid');
  }
  const result = exported.safeParse(data);
  if (!result.success) throw damaged(`${result.error.issues[0].path.join('.')} is missing or not valid`);
  return result.data;
}

/** Throws a FileError. `leftOut` says in sentences what did not come along. */
export function readJsonExport(bytes: Uint8Array, fileName: string): { project: Project; leftOut: string[] } {
  const { axes: first, allAxes = [first], series: all, measurements = [] } = parsed(bytes);
  checkPointCount(sum(all, ({ points }) => points.length));
  const stray = all.find(({ axesIndex = 0 }) => axesIndex >= allAxes.length);
  if (stray) throw damaged(`the series ${quoted(stray.name)} has no axes`);
  const name = withoutExtension(fileName);
  const panels = allAxes.map((json, k) => {
    const own = all.filter(({ axesIndex = 0 }) => axesIndex === k);
    return { json, own, axes: axesFrom(json, json.name ?? `Axes ${k + 1}`, own) };
  });
  const read = groups(panels, ({ json }) => `${json.page} ${json.figure}`).map(([, parts], _, { length }) => {
    const { figure = name, caption } = parts[0].json;
    const source = { id: newId(), name: figure, mediaType: '', bytes: new Uint8Array() };
    const [axes, made] = [parts.map((part) => part.axes), [] as Series[]];
    for (const part of parts) for (const each of part.own) made.push(seriesFrom(each, part.axes, made));
    const measured = measurements
      .filter((each) => length === 1 || each.figure === figure)
      .map(({ kind, points }) => ({ id: newId(), kind, points, axesId: axes.length === 1 ? axes[0].id : undefined }));
    const places = [
      ...axes.flatMap((each) => MARK_GROUPS.flatMap((group) => marksIn(each, group))),
      ...[...parts.flatMap(({ own }) => own), ...measured].flatMap(({ points }) => points),
    ];
    const size = blankSheetAround({ px: max(places, ({ px }) => px) ?? 0, py: max(places, ({ py }) => py) ?? 0 });
    const contents = { axes, series: made, measurements: measured };
    return { source, figure: { id: newId(), name: figure, caption, sourceId: source.id, ...size, ...contents } };
  });
  const project = { name, sources: read.map(({ source }) => source), figures: read.map(({ figure }) => figure) };
  const unsure = all.filter(({ sure }) => sure === false).map((each) => quoted(each.name));
  const leftOut = [
    'It holds no image.',
    all.some(({ errorBars }) => errorBars) && 'Say again what the error bars mean.',
    unsure.length > 0 && `These series were not sure: ${unsure.join(', ')}.`,
  ];
  return { project, leftOut: leftOut.filter((remark) => remark !== false) };
}

/** An export also lists the axes that were never set, whose points have no values. */
function axesFrom(json: object, name: string, own: readonly z.output<typeof series>[]): Axes {
  try {
    return readAxesJson(JSON.stringify(json), name);
  } catch (error) {
    if (own.some(({ points }) => points.some(({ x, y }) => (x ?? y) !== undefined))) throw error;
    return blankAxes(name);
  }
}

function seriesFrom(given: z.output<typeof series>, axes: Axes, siblings: readonly Series[]): Series {
  const { name, kind, points, breaks = [] } = given;
  const blank = { ...createSeries(axes.id, siblings), name };
  const { calibration } = calibrate(axes);
  if (!points.length) return blank;
  const placed = calibration
    ? placedSeries(
        blank,
        points.map((each) => knownPoint(each, axes, calibration)),
        axes,
        calibration,
      )
    : { ...blank, points: lineThrough(points) };
  return {
    ...placed,
    kind: kind === 'band' ? 'curve' : kind,
    breaks: [...new Set(breaks)].filter((start) => start > 0 && start < points.length).sort((a, b) => a - b),
  };
}

/** In pixels. Less is rounding. */
const UNMOVED = 1e-6;

/** A snapped point goes where its values lie. A typed one lies where it was measured, and keeps what was typed. */
function knownPoint(given: z.output<typeof point>, axes: Axes, calibration: Calibration): KnownPoint {
  const { px, py, typed, measured, size, label, ...values } = given;
  const own = calibration.toData({ px, py });
  const { x = own.x, y = own.y, ...rest } = { ...values, ...measured };
  const place = calibration.toPixel({ x, y });
  const isFlat =
    size === undefined
      ? (rest.xLow ?? rest.xHigh) !== undefined
      : Math.abs((given.x ?? x) - (rest.base ?? 0) - size) < Math.abs((given.y ?? y) - (rest.base ?? 0) - size);
  // The two ends of a floating bar are given again as a range, which is no error bar.
  const [axis, end] = isFlat ? (['x', given.x] as const) : (['y', given.y] as const);
  const limits = [rest[`${axis}Low`], rest[`${axis}High`]];
  const isRange = rest.base !== undefined && limits.includes(rest.base) && limits.includes(end);
  return {
    ...rest,
    ...(isRange && { [`${axis}Low`]: undefined, [`${axis}High`]: undefined }),
    x,
    y,
    pixel: pixelDistance(place, { px, py }) > UNMOVED && Number.isFinite(place.px + place.py) ? place : { px, py },
    along: isFlat ? 'x' : categoryAxesOf(axes).length ? undefined : 'y',
    label,
    typed:
      typed && Object.fromEntries(typed.flatMap((name) => (given[name] === undefined ? [] : [[name, given[name]]]))),
  };
}
