// The axes as JSON, which the app saves and the command line reads and prints. See docs/axes.md.
import * as z from 'zod/mini';
import { blankAxes, createMark } from '../core/axes/create-axes.ts';
import { calibrate, guidesOf } from '../core/axes/kinds.ts';
import { hasValue } from '../core/axes/mark-problems.ts';
import { notationOf, parseValue } from '../core/axes/notation.ts';
import { SCALE_KINDS } from '../core/axes/scales.ts';
import { withoutZero, zeroMarkOf } from '../core/axes/zero-on-log.ts';
import { marksIn, type Axes, type Axis } from '../core/project/document.ts';
import { formatDate, formatTimeOfDay } from '../core/text/format-date.ts';
import { FileError } from './file-error.ts';

const pixel = { px: z.number(), py: z.number() };
const positive = z.optional(z.number().check(z.positive()));

const valued = z.optional(z.array(z.object({ ...pixel, value: z.union([z.number(), z.string()]) })));

const axisJson = z.object({
  scale: z.optional(z.enum(SCALE_KINDS)),
  piecewise: z.optional(z.boolean()),
  title: z.optional(z.string()),
  unit: z.optional(z.string()),
  timeOfDay: z.optional(z.boolean()),
  points: valued,
  beyondBreak: valued,
  zero: z.optional(z.object(pixel)),
  categories: z.optional(z.array(z.object({ ...pixel, name: z.string() }))),
});

const axesJson = z.object({
  kind: z.optional(z.enum(['xy', 'perspective', 'polar', 'ternary', 'map', 'pixels', 'recorder'])),
  x: z.optional(axisJson),
  y: z.optional(axisJson),
  secondX: z.optional(axisJson),
  z: z.optional(axisJson),
  anchors: z.optional(z.array(z.object(pixel))),
  alignment: z.optional(z.enum(['auto', 'square', 'free'])),
  angleUnit: z.optional(z.enum(['degrees', 'radians'])),
  clockwise: z.optional(z.boolean()),
  total: positive,
  thirdTitle: z.optional(z.string()),
  yRuns: z.optional(z.enum(['up', 'down'])),
  period: positive,
});

export type AxesJson = z.output<typeof axesJson>;
type AxisJson = z.output<typeof axisJson>;

/** Says only what a reader would not assume. Marks without a value are left out. */
export function axesToJson(axes: Axes): AxesJson {
  const { kind, x, y, secondX, z, anchors = [] } = axes;
  const { calibration } = calibrate(axes);
  const isSquared = kind === 'xy' && calibration?.followsTilt === false && (calibration.tilts.x || calibration.tilts.y);
  return axesJson.parse({
    ...axes,
    kind: kind === 'xy' ? undefined : kind,
    x: axisToJson(x),
    y: axisToJson(y),
    secondX: secondX && axisToJson(secondX),
    z: z && axisToJson(z),
    anchors: anchors.length ? anchors : undefined,
    alignment: isSquared ? 'square' : undefined,
  });
}

function axisToJson(axis: Axis): AxisJson {
  const { scale, piecewise, title, unit, marks } = axis;
  const about = { scale, piecewise: piecewise || undefined, title: title || undefined, unit: unit || undefined };
  if (scale === 'category') return { ...about, categories: marks.map(({ px, py, text }) => ({ px, py, name: text })) };
  // Programs fit one line to the points that were read, so these are kept to those that lie on one.
  const all = withoutZero(axis).marks.filter(hasValue);
  const beyondBreak = all.filter(({ isBeyondBreak }) => isBeyondBreak);
  return {
    ...about,
    timeOfDay: notationOf(axis).kind === 'time' || undefined,
    points: all.filter(({ isBeyondBreak }) => !isBeyondBreak),
    beyondBreak: beyondBreak.length ? beyondBreak : undefined,
    zero: zeroMarkOf(axis),
  };
}

/** Takes the text of a file, or the word "pixels". Gives axes that are ready to use, or throws a FileError. */
export function readAxesJson(text: string, name = 'Axes 1'): Axes {
  if (text.trim() === 'pixels') return blankAxes(name, 'pixels');
  const { kind, x, y, secondX, z, anchors = [], alignment = 'free', ...settings } = parsed(text);
  const blank = blankAxes(name, kind);
  const axes: Axes = {
    ...blank,
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => key in blank)),
    x: axisFromJson(x, blank.x, 'x'),
    y: axisFromJson(y, blank.y, 'y'),
    secondX: secondX && axisFromJson(secondX, blank.y, 'secondX'),
    z: z && axisFromJson(z, blank.y, 'z'),
    anchors: anchors.map((anchor) => createMark(anchor)),
    alignment,
  };
  checkUsable(axes);
  return axes;
}

const unusable = (cause: string) => new FileError(`The axes cannot be used: ${cause}`);

function parsed(text: string): AxesJson {
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw unusable('the file is not valid JSON.');
  }
  // A JSON export holds its axes beside its series.
  const result = axesJson.safeParse(z.object({ axes: z.looseObject({}) }).safeParse(data).data?.axes ?? data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  if (!issue.path.length) throw unusable('the file must hold an object with "x" and "y".');
  const fault =
    issue.code === 'invalid_value' ? `must be one of ${issue.values.join(', ')}` : 'is missing or not valid';
  throw unusable(`${issue.path.join('.')} ${fault}.`);
}

function axisFromJson(json: AxisJson | undefined, blank: Axis, name: string): Axis {
  const { scale = blank.scale, piecewise, title = '', unit = '', timeOfDay, points = [], categories = [] } = json ?? {};
  const about = { scale, piecewise, title, unit };
  if (scale === 'category') return { ...about, marks: categories.map((each) => createMark(each, null, each.name)) };
  const written = scale !== 'date' ? String : timeOfDay ? formatTimeOfDay : formatDate;
  const marks = [...points, ...(json?.beyondBreak ?? [])].map(({ value, ...at }, index) => {
    if (typeof value === 'number') return createMark(at, value, written(value));
    const read = parseValue(value, scale);
    if (read.error !== undefined) throw unusable(`${name}.points.${index}: ${read.error}`);
    return createMark(at, read.value, value);
  });
  const parted = marks.map((mark, index) => (index < points.length ? mark : { ...mark, isBeyondBreak: true }));
  return { ...about, marks: json?.zero ? [...parted, createMark(json.zero, 0)] : parted };
}

function checkUsable(axes: Axes): void {
  const { problems } = calibrate(axes);
  for (const { group, needed, name } of guidesOf(axes)) {
    const marks = marksIn(axes, group);
    const path = group === 'anchors' ? group : `${group}.points`;
    if (marks.length < needed.length)
      throw unusable(`${path} needs at least ${needed.length}, and has ${marks.length}.`);
    const index = marks.findIndex(({ id }) => id === problems.at(0)?.markId);
    if (index >= 0) throw unusable(`${path}.${index} (${name(index)}): ${problems[0].message}`);
  }
}
