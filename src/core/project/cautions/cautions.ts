// Signs that a table's numbers may not be what the user means. None of them stops an export.
import { greatest } from 'd3-array';
import type { Calibration, MarkGuide } from '../../axes/calibration.ts';
import { colourBarOf } from '../../axes/colour-bar.ts';
import { guidesOf } from '../../axes/kinds.ts';
import { notationOf } from '../../axes/notation.ts';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { listError } from '../../snap/snap-list.ts';
import { counted } from '../../text/format-number.ts';
import { quoted } from '../../text/parsed.ts';
import { pointsInBreaks } from './axis-breaks.ts';
import { anyHas } from '../table/columns.ts';
import { marksIn, type Axes, type Axis, type Figure, type Series } from '../document.ts';
import { doubtsInWords } from '../finds/doubts.ts';
import type { FoundAxes } from '../finds/found.ts';
import { contradictions } from './label-check.ts';
import { pointsFarOutside } from './far-outside.ts';
import { unbarredCautions, needNInWords, needsN, spreadCautions } from '../table/spread-rows.ts';
import { isSameSeries } from './same-series.ts';
import { isStaggered } from './stagger.ts';
import type { Row, SeriesTable, Table } from '../table/table.ts';
import { kindOf, snapsByMoving } from '../series/kinds.ts';

/** More pixels than this between a mark and its value's place are no shaky click. */
const SUSPECT_RESIDUAL = 3;
/** Degrees of skew that a misplaced mark explains more often than the chart does. */
const SUSPECT_SKEW = 1.5;
/** A snap over more than this share of the image's width is no correction of a click, but another point. */
const SUSPECT_SNAP_SHARE = 0.02;

export const isSuspectMark = (calibration: Calibration | undefined, markId: string) =>
  Math.abs(calibration?.residuals.get(markId) ?? 0) > SUSPECT_RESIDUAL;

export const fitsBadly = (calibration: Calibration | undefined, { marks }: Pick<Axis, 'marks'>) =>
  marks.some(({ id }) => isSuspectMark(calibration, id));

/** In degrees, unless the user has asked to follow the marks. */
export function suspectSkew({ calibration, axes }: Table): number | undefined {
  if (!calibration?.followsTilt || axes.alignment !== 'auto') return undefined;
  const skew = Math.abs(calibration.tilts.x - calibration.tilts.y);
  return skew > SUSPECT_SKEW ? skew : undefined;
}

/** The longest move in pixels, if it is too long, and not just the series' stagger beside the others. */
export function suspectSnap(own: SeriesTable, table: Table, figure: Figure): number | undefined {
  const { furthestSnap } = own.summary;
  return furthestSnap > SUSPECT_SNAP_SHARE * figure.width && !isStaggered(own, table, figure)
    ? furthestSnap
    : undefined;
}

/** Linear, though marked only at powers of ten that lie decades apart. */
export function looksLogarithmic({ scale, marks }: Axis): boolean {
  const exponents = marks.map(({ value }) => Math.log10(value ?? NaN));
  const arePowers = exponents.every((exponent) => Math.abs(exponent - Math.round(exponent)) < 1e-9);
  return scale === 'linear' && arePowers && Math.max(...exponents) - Math.min(...exponents) > 1.5;
}

/** Times of day that fall along their axis have most likely passed midnight. */
function passesMidnight({ axes, calibration }: Table): boolean {
  if (!calibration || axes.kind === 'recorder' || notationOf(axes.x).kind !== 'time') return false;
  const [early, late] = calibration.ranges.x.map((x) => calibration.toPixel({ x, y: calibration.ranges.y[0] }));
  return early.px - late.px > Math.abs(early.py - late.py);
}

export interface Caution {
  /** Names its kind for programs. */
  readonly code: string;
  /** In which it is resolved. */
  readonly step: 'axes' | 'series' | 'snap';
  readonly text: string;
  /** The one that its words name first. */
  readonly series?: Series;
  readonly place?: readonly ImagePoint[];
}

/** The gravest first. `plots` are those found in the figure, if any. */
export function codedCautions(table: Table, figure: Figure, plots: readonly FoundAxes[] = []): Caution[] {
  const { axes, calibration, series } = table;
  const misfits = guidesOf(axes).filter(({ group }) => fitsBadly(calibration, { marks: marksIn(axes, group) }));
  const nameOf = ({ title }: MarkGuide) => (title.endsWith(' axis') ? title.charAt(0) : title.toLowerCase());
  const hasColourBar = axes.z !== undefined && colourBarOf(axes.z).bar !== undefined;
  const [farSnapped, doubled] = [series.find((each) => suspectSnap(each, table, figure)), series.find(sharesAnX)];
  const remembered = plots.length ? [] : figure.labelCautions?.filter(({ axesId }) => axesId === axes.id);
  const sizeless = series.flatMap((own) => (needsN(own.series, own.rows) ? own.series : []));
  const ofEach = (say: (own: SeriesTable) => readonly string[]) =>
    series.flatMap((own) => say(own).map((text) => ({ text, series: own.series })));
  return [
    ...inStep('axes', {
      'axis-labels': (remembered?.length ? remembered : contradictions(table, plots)).map(({ text }) => text),
      'axis-marks': misfits.map((guide) => `The ${nameOf(guide)} marks do not fit one scale.`),
      'axes-skewed': [suspectSkew(table) !== undefined && 'The axes are skewed. Check the marks.'],
      'past-midnight': [
        passesMidnight(table) && 'Time runs backwards along X. After midnight, count on: 02:00 is 26:00.',
      ],
      'axis-break': pointsInBreaks(table),
    }),
    ...inStep('series', {
      'off-scale': [
        calibration !== undefined &&
          anyHas(table, 'offScale') &&
          'Some points lie beyond what the axes can show, and have no value.',
      ],
      'off-colour-bar': [
        hasColourBar && anyHas(table, 'noZ') && 'Some points are on a colour that the colour bar lacks, and have no Z.',
      ],
      'series-shape': ofEach((own) => kindOf(own.series).cautions(own, table)),
      'far-outside': strays(table, figure, plots),
      'same-series': twins(table, figure),
      'no-n': [sizeless.length > 0 && needNInWords(sizeless)],
      'error-bars': ofEach((own) => spreadCautions(own.series, own.rows)),
      'no-error-bar': ofEach((own) => unbarredCautions(own.series, own.rows)),
    }),
    ...inStep('snap', {
      'snap-list': [
        listError(axes, 'x') !== undefined && 'The snap list cannot be read, so X is not snapped.',
        listError(axes, 'y') !== undefined && 'The list of Y values cannot be read, so it is not used.',
      ],
      'long-snap': [
        farSnapped !== undefined && {
          text: 'Snapping moves some points a long way.',
          place: placeOf(greatest(farSnapped.rows, ({ pixel, landing }) => pixelDistance(pixel, landing))),
        },
      ],
      'shared-x': [
        doubled !== undefined && {
          text: 'Some points of one series share an X.',
          place: placeOf(doubled.rows.find(({ sharesX }) => sharesX)),
        },
      ],
    }),
  ];
}

const placeOf = (row?: Row) => row && [row.pixel];

type Said = Pick<Caution, 'text' | 'series' | 'place'> | string | false;

const inStep = (step: Caution['step'], byCode: Record<string, readonly Said[]>) =>
  Object.entries(byCode).flatMap(([code, all]) =>
    all.flatMap((said) =>
      said === false ? [] : { code, step, ...(typeof said === 'string' ? { text: said } : said) },
    ),
  );

/** Accepted or not, and with the doubts of the series. */
export const cautionsOf = (table: Table, figure: Figure, plots?: readonly FoundAxes[]) => [
  ...codedCautions(table, figure, plots).map(({ text }) => text),
  ...table.series.flatMap((each) => doubtsInWords(each.series)),
];

/** What is kept of an accepted caution, so that it comes back when it says something else, but not for a new name. */
export const acceptedWords = ({ text, series }: Caution, axes: Axes) =>
  series ? text.replace(quoted(series.name), '').trim() : `${axes.name}: ${text}`;

export const isAccepted = (caution: Caution, axes: Axes, figure: Figure) =>
  (caution.series ?? figure).acceptedCautions?.includes(acceptedWords(caution, axes)) ?? false;

/** By the step in which each is resolved. The doubts of found series stand apart, since each has a place to show. */
export type Cautions = Readonly<Record<Caution['step'] | 'doubts', readonly string[]>>;

export const allOf = ({ axes, series, snap, doubts }: Cautions) => [...axes, ...series, ...snap, ...doubts];

/** Those that nobody has accepted. */
export function cautionsByStep(table: Table, figure: Figure, plots?: readonly FoundAxes[]): Cautions {
  const open = codedCautions(table, figure, plots).filter((caution) => !isAccepted(caution, table.axes, figure));
  const of = (step: Caution['step']) => open.filter((caution) => caution.step === step).map(({ text }) => text);
  const doubts = table.series.flatMap((each) => doubtsInWords(each.series));
  return { axes: of('axes'), series: of('series'), snap: of('snap'), doubts };
}

/** Markers that were measured above each other are no mistake, but those that snapping or typing put there may be. */
function sharesAnX({ series, summary, vertices }: SeriesTable): boolean {
  if (!snapsByMoving(series)) return false;
  const isTypedOntoAnother = (index: number) => vertices[index].sharesX && vertices[index].typed?.x !== undefined;
  return (
    summary.has.has('doubled') || (summary.has.has('typed') && [...series.details.keys()].some(isTypedOntoAnother))
  );
}

const strays = (table: Table, figure: Figure, plots: readonly FoundAxes[]) =>
  pointsFarOutside(table, figure, plots).map(({ series, count }) => ({
    series,
    text: `${quoted(series.name)} has ${counted(count, 'point')} far outside its axes.`,
  }));

/** Each pair is named once, on the axes of the later series. */
function twins({ axes, series: own }: Table, figure: Figure): Said[] {
  return own.flatMap(({ series }) => {
    const twin = figure.series.slice(0, figure.series.indexOf(series)).find((other) => isSameSeries(other, series));
    if (!twin) return [];
    const elsewhere = figure.axes.find((other) => other.id === twin.axesId && other.id !== axes.id);
    const text = `${quoted(series.name)} has the same points as ${quoted(twin.name)}${elsewhere ? ` on ${elsewhere.name}` : ''}.`;
    return { series, text };
  });
}
