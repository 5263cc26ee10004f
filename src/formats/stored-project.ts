// The stored form of a document, shared by the project file and the autosave. See docs/file-format.md.
import { sum } from 'd3-array';
import * as z from 'zod/mini';
import { SCALE_KINDS } from '../core/axes/scales.ts';
import { AffineCoordinateSequence } from '../core/geometry/affine-coordinate-sequence.ts';
import {
  AXIS_NAMES,
  CENTRES,
  MARK_GROUPS,
  MARKER_SHAPES,
  marksIn,
  MEANINGS,
  SERIES_KINDS,
  SIDES,
  VALUE_FIELDS,
  type Figure,
  type Project,
  type Series,
  type Source,
} from '../core/project/document.ts';
import { checkPointCount } from './check-limits.ts';
import { FileError, NewerFormatError } from './file-error.ts';
import { projectBatch } from './stored/batch.ts';
import { projectCredits, secondExtraction } from './stored/extractions.ts';
import { seriesFit } from './stored/fits.ts';
import { figureCells, projectColumns, seriesCells } from './stored/own-columns.ts';
import { figureReview, projectReview, seriesReview } from './stored/review.ts';
import { id, index, pixel } from './stored/values.ts';

const FORMAT = 'plotsnap';
const FORMAT_VERSION = 4;

const end = z.optional(z.object(pixel));
const places = z.readonly(z.array(z.object(pixel)));
const colour = z.string().check(z.regex(/^#[0-9a-f]{6}$/i));
const count = z.int().check(z.positive());

/** JSON holds a list, with null for NaN; IndexedDB holds the typed array itself. */
const floats = z.union([
  z.instanceof(Float64Array),
  z.pipe(
    z.array(z.nullable(z.number())),
    z.transform((values) => Float64Array.from(values, (value) => value ?? NaN)),
  ),
]);

const marks = z.readonly(
  z.array(
    z.object({
      id,
      ...pixel,
      text: z.string(),
      value: z.nullable(z.number()),
      isRead: z.optional(z.boolean()),
      isBeyondBreak: z.optional(z.boolean()),
    }),
  ),
);

const axis = z.object({
  scale: z.enum(SCALE_KINDS),
  isScaleOpen: z.optional(z.boolean()),
  piecewise: z.optional(z.boolean()),
  title: z.string(),
  unit: z.string(),
  marks,
});

const valueList = { text: z.string(), values: z.readonly(z.array(z.number())) };

const axesParts = {
  id,
  name: z.string(),
  x: axis,
  y: axis,
  secondX: z.optional(axis),
  z: z.optional(axis),
  anchors: z.optional(marks),
  alignment: z.enum(['auto', 'square', 'free']),
  snap: z.object({
    ...valueList,
    mode: z.enum(['nearest', 'tolerance']),
    tolerance: z.number().check(z.nonnegative()),
  }),
  snapY: z.optional(z.object(valueList)),
  sharesXWith: z.optional(id),
};

const positive = z.number().check(z.positive());

const axes = z.discriminatedUnion('kind', [
  z.object({ ...axesParts, kind: z.literal('xy') }),
  z.object({ ...axesParts, kind: z.literal('perspective') }),
  z.object({
    ...axesParts,
    kind: z.literal('polar'),
    angleUnit: z.enum(['degrees', 'radians']),
    clockwise: z.boolean(),
  }),
  z.object({ ...axesParts, kind: z.literal('ternary'), total: positive, thirdTitle: z.string() }),
  z.object({ ...axesParts, kind: z.literal('map'), yRuns: z.enum(['up', 'down']) }),
  z.object({ ...axesParts, kind: z.literal('pixels') }),
  z.object({ ...axesParts, kind: z.literal('recorder'), period: positive, clockwise: z.boolean() }),
]);

const typed = z.partialRecord(z.enum(VALUE_FIELDS), z.number());
const length = z.number().check(z.nonnegative());

const details = {
  label: z.optional(z.string()),
  typed: z.optional(typed),
  base: end,
  xLow: end,
  xHigh: end,
  yLow: end,
  yHigh: end,
  q1: end,
  q3: end,
  outliers: z.optional(places),
  n: z.optional(count),
};

const foundPoint = z.object({ ...pixel, uncertainty: z.optional(z.number()), details: z.optional(z.object(details)) });

const doubt = z.object({
  reason: z.string(),
  at: z.object(pixel),
  remedy: z.optional(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('via'), at: z.object(pixel) }),
      z.object({ kind: z.enum(['add', 'remove']), points: z.readonly(z.array(foundPoint)) }),
    ]),
  ),
});

const series = z.object({
  ...seriesReview,
  ...seriesCells,
  ...seriesFit,
  id,
  axesId: id,
  name: z.string(),
  kind: z.enum(SERIES_KINDS),
  colour,
  overlayColour: z.optional(colour),
  shape: z.enum(MARKER_SHAPES),
  visible: z.boolean(),
  snaps: z.boolean(),
  points: z.object({ xy: floats, z: z.optional(floats), m: z.optional(floats), measures: index }),
  breaks: z.readonly(z.array(index)),
  details: z.array(z.object({ index, ...details })),
  route: z.optional(z.enum(['image', 'vector'])),
  pen: z.optional(z.object({ width: length, gap: length })),
  typedCrossings: z.optional(
    z.readonly(
      z.array(
        z.object({ axis: z.enum(AXIS_NAMES), value: z.number(), nth: index, count: index, at: z.number(), typed }),
      ),
    ),
  ),
  doubts: z.optional(z.readonly(z.array(doubt))),
  confidence: z.optional(z.number()),
  band: z.optional(z.object({ upper: places, lower: places, isAlone: z.optional(z.boolean()) })),
  spread: z.optional(
    z.object({
      meaning: z.optional(z.enum(MEANINGS)),
      centre: z.optional(z.enum(CENTRES)),
      side: z.optional(z.enum(SIDES)),
      n: z.optional(count),
      sources: z.optional(z.partial(z.object({ meaning: z.string(), centre: z.string(), n: z.string() }))),
    }),
  ),
  survival: z.optional(
    z.object({
      kind: z.enum(['survival', 'incidence']),
      censorMarks: places,
      atRisk: z.readonly(z.array(z.object({ time: z.number(), count: index }))),
      events: z.optional(index),
    }),
  ),
});

const figure = z.object({
  ...figureReview,
  ...figureCells,
  id,
  name: z.string(),
  sourceId: id,
  page: z.optional(z.int().check(z.positive())),
  caption: z.optional(z.string()),
  placement: z.optional(z.readonly(z.tuple([z.number(), z.number(), z.number(), z.number(), z.number(), z.number()]))),
  width: z.number().check(z.positive()),
  height: z.number().check(z.positive()),
  axes: z.readonly(z.array(axes).check(z.minLength(1))),
  series: z.array(series),
  second: z.optional(z.object({ ...secondExtraction, axes: z.readonly(z.array(axes)), series: z.array(series) })),
  measurements: z.optional(
    z.readonly(
      z.array(
        z.object({
          id,
          kind: z.enum(['distance', 'angle', 'area']),
          axesId: z.optional(id),
          points: places,
        }),
      ),
    ),
  ),
});

const header = z.object({ format: z.literal(FORMAT), version: z.int().check(z.positive()) });

const stored = z.object({
  ...projectReview,
  ...projectColumns,
  ...projectCredits,
  ...projectBatch,
  name: z.string(),
  sources: z.array(z.object({ id, name: z.string(), mediaType: z.string() })),
  figures: z.array(figure).check(z.minLength(1)),
});

export type StoredProject = z.output<typeof header> & z.output<typeof stored>;
type StoredSeries = z.output<typeof series>;

/** Everything but the sources' bytes, which each store keeps in its own way. */
export function storeProject({ sources, figures, ...rest }: Project): StoredProject {
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    ...rest,
    sources: sources.map(({ id, name, mediaType }) => ({ id, name, mediaType })),
    figures: figures.map(({ second, ...figure }) => ({
      ...figure,
      searchMask: undefined,
      series: figure.series.map(storeSeries),
      ...(second && { second: { ...second, series: second.series.map(storeSeries) } }),
    })),
  };
}

export const projectJson = (project: Project) =>
  JSON.stringify(storeProject(project), (_, value: unknown) => (value instanceof Float64Array ? [...value] : value));

/** The one place that opens stored documents, of any version. Gives a whole project or throws a FileError. */
export function restoreProject(data: unknown, bytesOf: (sourceId: string) => Source['bytes'] | undefined): Project {
  const version = header.safeParse(data).data?.version;
  if (version === undefined) throw new FileError('It is not a Plotsnap project.');
  if (version > FORMAT_VERSION) {
    throw new NewerFormatError(
      `It was saved by a newer Plotsnap, in format ${version}; this one reads up to format ${FORMAT_VERSION}. Update Plotsnap to open it.`,
    );
  }
  const parsed = stored.safeParse(data);
  if (!parsed.success) throw damaged(`${parsed.error.issues[0].path.join('.')} is missing or not valid`);

  checkPointCount(sum(parsed.data.figures, ({ series }) => sum(series, ({ points }) => points.xy.length / 2)));
  const sources = parsed.data.sources.map((source) => {
    const bytes = bytesOf(source.id);
    if (!bytes) throw damaged(`the image “${source.name}” is missing`);
    return { ...source, bytes };
  });
  const figures = parsed.data.figures.map(({ second, ...figure }) => ({
    ...figure,
    series: figure.series.map(restoreSeries),
    ...(second && { second: { ...second, series: second.series.map(restoreSeries) } }),
  }));
  checkReferences(sources, figures);
  return { ...parsed.data, sources, figures };
}

export const damaged = (cause: string) => new FileError(`The project is damaged: ${cause}.`);

function storeSeries({ points, details, ...rest }: Series): StoredSeries {
  return {
    ...rest,
    points: { xy: points.xy, z: points.z, m: points.m, measures: points.getMeasures() } as StoredSeries['points'],
    details: [...details].map(([index, own]) => ({ index, ...own })),
  };
}

function restoreSeries({ points: { xy, z, m, measures }, details, ...rest }: StoredSeries): Series {
  const size = xy.length / 2;
  const isWhole =
    Number.isInteger(size) &&
    xy.every(Number.isFinite) &&
    (!z || z.length === size) &&
    (m ? measures > 0 && m.length === size * measures : measures === 0) &&
    details.every(({ index }) => index < size) &&
    rest.breaks.every((start, k) => start > (k ? rest.breaks[k - 1] : 0) && start < size);
  if (!isWhole) throw damaged(`the points of “${rest.name}” are incomplete`);
  return {
    ...rest,
    points: new AffineCoordinateSequence(xy, z, m, measures),
    details: new Map(details.map(({ index, ...own }) => [index, own])),
  };
}

function checkReferences(sources: readonly Source[], figures: readonly Figure[]): void {
  const parts = figures.flatMap((figure) => [figure, ...figure.series, ...figure.axes]);
  // Axes that share an X share its marks, so a mark's id need only be unique within its axes.
  const markLists = figures.flatMap(({ axes }) =>
    axes.map((each) => MARK_GROUPS.flatMap((group) => marksIn(each, group))),
  );
  for (const list of [[...sources, ...parts], ...markLists]) {
    if (new Set(list.map(({ id }) => id)).size < list.length) throw damaged('two of its parts have the same id');
  }
  for (const figure of figures) {
    if (!sources.some(({ id }) => id === figure.sourceId)) throw damaged(`the figure “${figure.name}” has no image`);
    for (const { axes, series } of [figure, figure.second ?? figure]) {
      const stray = series.find(({ axesId }) => !axes.some(({ id }) => id === axesId));
      if (stray) throw damaged(`the series “${stray.name}” has no axes`);
    }
  }
}
