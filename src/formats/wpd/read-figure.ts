// One image of a WebPlotDigitizer project, with all that lies on it.
import { max, range } from 'd3-array';
import { blankAxes } from '../../core/axes/create-axes.ts';
import { calibrate } from '../../core/axes/kinds.ts';
import { createSeries, newId } from '../../core/project/create.ts';
import type { Axes, Figure, Measurement, Series } from '../../core/project/document.ts';
import { counted } from '../../core/text/format-number.ts';
import { blankSheetAround } from '../blank-sheet.ts';
import { axesFromWpd } from './read-axes.ts';
import { remarksOn, seriesFromWpd } from './read-series.ts';
import type { WpdAxes, WpdDocument, WpdMeasurements } from './schema.ts';

export type Contents = Pick<WpdDocument, 'axesColl' | 'datasetColl' | 'measurementColl'>;
type Size = Pick<Figure, 'width' | 'height'>;

/** Adds what it leaves out to `leftOut`. Datasets without usable axes stay, in pixels. */
export function figureContents(contents: Contents, { height }: Size, leftOut: string[]) {
  const read = contents.axesColl.map((stored, k) => readAxes(stored, stored.name || `Axes ${k + 1}`, height, leftOut));
  const axesNamed = (name?: string | null) => read[contents.axesColl.findIndex((each) => each.name === name)];
  const pixels = blankAxes('Pixels', 'pixels');
  const blank = blankAxes('Axes 1');
  const series: Series[] = [];
  for (const dataset of contents.datasetColl) {
    const own = axesNamed(dataset.axesName);
    const axes = own ?? (dataset.data.length ? pixels : (read.find(Boolean) ?? blank));
    const added = seriesFromWpd(dataset, axes, series);
    series.push(added);
    if (axes === pixels) leftOut.push(`“${added.name}” has no axes, so its values are pixels.`);
    leftOut.push(...remarksOn(own ? dataset : withoutValues(dataset), added, axes));
  }
  const used = [pixels, blank].filter(({ id }) => series.some(({ axesId }) => axesId === id));
  const axes = [...read.filter((each) => each !== undefined), ...used];
  if (!axes.length) axes.push(blank);
  if (!series.length) series.push(createSeries(axes[0].id, []));
  const measurements = contents.measurementColl.flatMap((stored) =>
    readMeasurements(stored, axesNamed(stored.axesName), leftOut),
  );
  return { axes, series, measurements };
}

const withoutValues = (dataset: Contents['datasetColl'][number]) => ({
  ...dataset,
  data: dataset.data.map((point) => ({ ...point, value: null })),
});

function readAxes(stored: WpdAxes, name: string, imageHeight: number, leftOut: string[]): Axes | undefined {
  const axes = axesFromWpd(stored, name, imageHeight);
  if (!axes) {
    leftOut.push(`The axes “${name}” are left out: their kind, ${stored.type}, is unknown or lacks marks.`);
    return undefined;
  }
  const { calibration, problems } = calibrate(axes);
  const cause = problems.at(0)?.message ?? 'A mark or its value is missing.';
  if (!calibration) leftOut.push(`The axes “${name}” give no values yet. ${cause}`);
  return axes;
}

const MEASUREMENT_KINDS = new Map<string, { kind: Measurement['kind']; fits: (points: number) => boolean }>([
  ['Distance', { kind: 'distance', fits: (points) => points === 2 }],
  ['Angle', { kind: 'angle', fits: (points) => points === 3 }],
  ['Area', { kind: 'area', fits: (points) => points >= 3 && Number.isInteger(points) }],
]);

function readMeasurements({ type, data }: WpdMeasurements, axes: Axes | undefined, leftOut: string[]): Measurement[] {
  const known = MEASUREMENT_KINDS.get(type);
  const kept = data.flatMap((flat) => {
    if (!known?.fits(flat.length / 2)) return [];
    const points = range(0, flat.length, 2).map((k) => ({ px: flat[k], py: flat[k + 1] }));
    return { id: newId(), kind: known.kind, axesId: axes?.id, points };
  });
  const lost = data.length - kept.length;
  if (lost) leftOut.push(`${counted(lost, 'measurement')} of the kind ${type} cannot be read.`);
  return kept;
}

/** For a missing image. */
export function sizeAround({ axesColl, datasetColl, measurementColl }: Contents): Size {
  const flat = [
    ...axesColl.flatMap(({ calibrationPoints }) => calibrationPoints.flatMap(({ px, py }) => [px, py])),
    ...datasetColl.flatMap(({ data }) => data.flatMap(({ x, y }) => [x, y])),
    ...measurementColl.flatMap(({ data }) => data.flat()),
  ];
  const [px, py] = [0, 1].map((parity) => max(flat, (value, k) => (k % 2 === parity ? value : 0)) ?? 0);
  const [width, height] = (['imageWidth', 'imageHeight'] as const).map(
    (side) => max(datasetColl, ({ autoDetectionData }) => autoDetectionData?.[side]) ?? 0,
  );
  return blankSheetAround({ px, py }, { width, height });
}
