// WebPlotDigitizer's datasets as series. Only their pixels are taken: the values follow from the axes.
import { shortWay } from '../../core/axes/calibration.ts';
import { calibrate } from '../../core/axes/kinds.ts';
import { AffineCoordinateSequence } from '../../core/geometry/affine-coordinate-sequence.ts';
import { createSeries } from '../../core/project/create.ts';
import type { Axes, AxisName, Series } from '../../core/project/document.ts';
import { categoryAxesOf } from '../../core/project/table/axes-reader.ts';
import { counted } from '../../core/text/format-number.ts';
import type { WpdDataset, WpdPoint } from './schema.ts';

type Placed = WpdPoint & { readonly x: number; readonly y: number };

const isPlaced = (point: WpdPoint): point is Placed => typeof point.x === 'number' && typeof point.y === 'number';

export function seriesFromWpd(dataset: WpdDataset, axes: Axes, siblings: readonly Series[]): Series {
  const blank = createSeries(axes.id, siblings);
  const points = dataset.data.filter(isPlaced);
  const labels = points.map((point) => labelOf(point, dataset));
  return {
    ...blank,
    name: String(dataset.name ?? blank.name),
    kind: categoryAxesOf(axes).length ? 'bars' : 'markers',
    colour: colourOf(dataset) ?? blank.colour,
    points: new AffineCoordinateSequence(points.flatMap(({ x, y }) => [x, y])),
    details: new Map(labels.flatMap((label, index) => (label ? [[index, { label }]] : []))),
  };
}

function colourOf({ colorRGB }: WpdDataset): string | undefined {
  if (!colorRGB || colorRGB.length < 3) return undefined;
  const channels = Uint8ClampedArray.from(colorRGB.slice(0, 3));
  return `#${Array.from(channels, (channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Older files hold a list in the order of the dataset's keys, newer ones an object. */
function metadataOf({ metadata }: WpdPoint, { metadataKeys }: WpdDataset): [key: string, value: unknown][] {
  const entries = Array.isArray(metadata)
    ? metadata.map((value, k): [string, unknown] => [metadataKeys.at(k) ?? 'label', value])
    : Object.entries(metadata ?? {});
  return entries.filter(([, value]) => value !== null && value !== undefined);
}

const isLabel = (key: string) => key.toLowerCase() === 'label';

/** A point of a group is named by the group and its tuple's number, as in "Median 3". */
function labelOf(point: WpdPoint, dataset: WpdDataset): string {
  const own = metadataOf(point, dataset).find(([key]) => isLabel(key))?.[1];
  const { group, tuple } = point;
  const groupName = typeof group === 'number' ? dataset.groupNames.at(group) || `Group ${group + 1}` : '';
  const member = groupName && typeof tuple === 'number' ? `${groupName} ${tuple + 1}` : groupName;
  return [typeof own === 'string' || typeof own === 'number' ? String(own) : '', member].filter(Boolean).join(', ');
}

/** What of a dataset did not come along, or came out otherwise, in sentences. */
export function remarksOn(dataset: WpdDataset, { name }: Series, axes: Axes): string[] {
  const placed = dataset.data.filter(isPlaced);
  const unplaced = dataset.data.length - placed.length;
  const keys = new Set(placed.flatMap((point) => metadataOf(point, dataset).map(([key]) => key)));
  const notes = [...keys].filter((key) => !isLabel(key) && key !== 'overrides');
  const differing = countDiffering(placed, axes);
  return [
    unplaced > 0 && `“${name}” has ${counted(unplaced, 'point')} without a position, left out.`,
    notes.length > 0 && `The notes on the points of “${name}” are left out: ${notes.join(', ')}.`,
    keys.has('overrides') && `Values typed over points of “${name}” are left out. They follow the pixels instead.`,
    differing > 0 &&
      `The file's own values differ from the pixels and axes for ${counted(differing, 'point')} of “${name}”. Check the axes “${axes.name}”.`,
  ].filter((remark) => remark !== false);
}

/** The order in which they store a point's values. */
export function storedOrder(axes: Axes): AxisName[] {
  const names: AxisName[] = axes.kind === 'polar' ? ['y', 'x'] : ['x', 'y'];
  return names.filter((name) => axes[name].scale !== 'category');
}

/** In pixels. Less is rounding. */
const NOTICEABLE = 0.5;

/** Dates are not compared, because theirs depend on the zone and the day in which they were saved. */
function countDiffering(points: readonly Placed[], axes: Axes): number {
  const { calibration } = calibrate(axes);
  if (!calibration) return 0;
  const order = storedOrder(axes);
  return points.filter(({ x, y, value }) => {
    const own = calibration.toData({ px: x, py: y });
    const size = calibration.pixelSize(own);
    return order.some((name, k) => {
      const stored = value?.[k];
      if (typeof stored !== 'number' || axes[name].scale === 'date') return false;
      const difference = shortWay(stored - own[name], name === 'x' ? calibration.xPeriod : undefined);
      return Math.abs(difference) > NOTICEABLE * Math.abs(size[name]);
    });
  }).length;
}
