// A model fitted to the rows of a series. Each model is a polynomial in X or ln X for Y or ln Y, as R's `lm` would fit it.
import { sort } from 'd3-array';
import { remembered } from '../../remembered.ts';
import { polynomialFit, type PolynomialFit } from '../../statistics/polynomial-fit.ts';
import { DAY, HOUR } from '../../text/calendar.ts';
import { formatDate } from '../../text/format-date.ts';
import { counted } from '../../text/format-number.ts';
import type { Parsed } from '../../text/parsed.ts';
import type { AxisName } from '../document.ts';
import { isLine } from '../series/kinds.ts';
import { categoryAxesOf } from '../table/axes-reader.ts';
import type { Row, SeriesTable, Table } from '../table/table.ts';
import { POLYNOMIAL_DEGREES, type FitChoice } from './parts.ts';

interface Model {
  readonly name: string;
  /** The values of which the logarithm is taken. */
  readonly logs: readonly AxisName[];
  readonly formula?: string;
  /** The scale on which it is fitted, as a sentence. */
  readonly scale: string;
}

const ON_VALUES = 'Fitted by least squares on the values of Y.';

export const MODELS: Readonly<Record<FitChoice['model'], Model>> = {
  line: { name: 'Line', logs: [], scale: ON_VALUES },
  polynomial: { name: 'Polynomial', logs: [], scale: ON_VALUES },
  power: {
    name: 'Power law',
    logs: ['x', 'y'],
    formula: 'y = a · x^b',
    scale: 'Fitted by least squares on logarithms, as ln y = ln a + b · ln x. Residuals and R² are those of ln y.',
  },
  exponential: {
    name: 'Exponential',
    logs: ['y'],
    formula: 'y = a · exp(b · x)',
    scale: 'Fitted by least squares on logarithms, as ln y = ln a + b · x. Residuals and R² are those of ln y.',
  },
};

export interface Fit extends Pick<PolynomialFit, 'degreesOfFreedom' | 'residualError' | 'rSquared'> {
  readonly formula: string;
  readonly coefficients: readonly { readonly name: string; readonly value: number; readonly standardError: number }[];
  /** In order of X. */
  readonly points: readonly { readonly row: Row; readonly fitted: number; readonly residual: number }[];
  readonly residualTitle: string;
  /** Sentences on how it was made, and on how far to trust it. */
  readonly notes: readonly string[];
  readonly warning?: string;
  /** In the units of the axes. */
  readonly yAt: (x: number) => number;
}

/** The fit that was chosen for a series, or the reason why there can be none. */
export const fitOf = remembered(
  (own: SeriesTable, table: Table) => own.series.fit && fitted(own, table, own.series.fit),
);

function fitted(own: SeriesTable, table: Table, choice: FitChoice): Parsed<Fit> {
  const model = MODELS[choice.model];
  const degree = choice.model === 'polynomial' ? (choice.degree ?? POLYNOMIAL_DEGREES[0]) : 1;
  const { from = -Infinity, to = Infinity } = choice;
  const rows = sort(
    own.rows.filter(({ x }) => !(x < from || x > to)),
    ({ x }) => x,
  );
  const error = obstacleOfAxes(table, model) ?? obstacleOfRows(rows, model, degree);
  if (error) return { error };

  const isLog = model.logs.includes('y');
  const clock = clockOf(rows, table);
  const predictor = model.logs.includes('x') ? Math.log : (clock?.count ?? ((x: number) => x));
  const { coefficients, residuals, valueAt, ...quality } = polynomialFit(
    rows.map(({ x }) => predictor(x)),
    rows.map(({ y }) => (isLog ? Math.log(y) : y)),
    degree,
  );
  if (!coefficients.every(({ value, standardError }) => Number.isFinite(value + standardError)))
    return { error: 'These values are too extreme to calculate with.' };
  const yAt = (x: number) => (isLog ? Math.exp(valueAt(predictor(x))) : valueAt(predictor(x)));
  const notes = [
    model.scale,
    rows.length < own.rows.length &&
      `It leaves out ${counted(own.rows.length - rows.length, 'point')} beyond the chosen X values.`,
    !isLog && table.axes.y.scale === 'log' && 'The Y axis is logarithmic, so its largest values decide this fit.',
    clock?.note,
    rows.some(({ yLow, yHigh }) => (yLow ?? yHigh) !== undefined) &&
      'Every point counts alike, whatever its error bar.',
    isLine(own.series) && 'The points of a curve are not separate measurements, so the standard errors are too small.',
  ];
  return {
    value: {
      ...quality,
      formula: model.formula ?? `y = ${TERMS.slice(0, degree + 1).join(' + ')}`,
      coefficients: isLog ? withFactor(coefficients) : coefficients.map((each, k) => ({ name: TERMS[k][0], ...each })),
      points: rows.map((row, k) => ({ row, fitted: yAt(row.x), residual: residuals[k] })),
      residualTitle: isLog ? 'residual of ln y' : 'residual',
      notes: notes.filter((note) => typeof note === 'string'),
      warning: warningOf(rows, model),
      yAt,
    },
  };
}

const TERMS = ['a', 'b · x', 'c · x²', 'd · x³', 'e · x⁴', 'f · x⁵', 'g · x⁶'];

/** The error of `a` follows from that of its logarithm by the delta method. Far from X = 0 no number can hold it. */
function withFactor([intercept, slope]: PolynomialFit['coefficients']): Fit['coefficients'] {
  const value = Math.exp(intercept.value);
  const factor =
    value > 0 && value < Infinity ? [{ name: 'a', value, standardError: value * intercept.standardError }] : [];
  return [...factor, { name: 'b', ...slope }, { name: 'ln a', ...intercept }];
}

/** What X counts on an axis of dates or of times of day. */
function clockOf(rows: readonly Row[], { notations }: Table) {
  if (notations.x.kind === 'number') return undefined;
  if (notations.x.kind === 'time') return { count: (x: number) => x / HOUR, note: 'x counts hours since midnight.' };
  const start = Math.floor(rows[0].x / DAY) * DAY;
  return { count: (x: number) => (x - start) / DAY, note: `x counts days since ${formatDate(start)}.` };
}

function obstacleOfAxes({ axes, calibration }: Table, { logs }: Model): string | undefined {
  if (!calibration) return 'Set the axes first.';
  if (categoryAxesOf(axes).length) return 'A fit needs numbers on both axes, and one of these has categories.';
  if (axes.y.scale === 'date') return 'A fit needs numbers on the Y axis, and this one has dates.';
  if (axes.x.scale === 'date' && logs.includes('x'))
    return 'A power law needs an X that counts from 0, which dates do not.';
  return undefined;
}

function obstacleOfRows(rows: readonly Row[], { logs }: Model, degree: number): string | undefined {
  const lost = rows.filter(({ x, y }) => !Number.isFinite(x + y)).length;
  if (lost) return `The axes give no value to ${counted(lost, 'point')} of this series.`;
  if (rows.length < degree + 2)
    return `This fit and its errors need at least ${degree + 2} points, and has ${rows.length}.`;
  const places = countPlaces(rows);
  if (places <= degree) return `This fit needs points at ${degree + 1} different X values, and has ${places}.`;
  for (const name of logs) {
    const count = rows.filter((row) => row[name] <= 0).length;
    const letter = name.toUpperCase();
    if (count)
      return `This fit takes the logarithm of ${letter}, and ${letter} is 0 or less at ${counted(count, 'point')}.`;
  }
  return undefined;
}

function warningOf(rows: readonly Row[], { logs }: Model): string | undefined {
  const count = rows.filter((row) => logs.some((name) => row[name] < row.pixelSize[name])).length;
  if (!count) return undefined;
  return `A value within a pixel of 0 has an uncertain logarithm, which may decide the fit. That is so at ${counted(count, 'point')}.`;
}

/** Clicks on one X differ by a pixel or so, and that scatter must not decide a fit. */
function countPlaces(rows: readonly Row[]): number {
  let [count, last] = [0, -Infinity];
  for (const { x, pixelSize } of rows) if (x - last > 2 * pixelSize.x) [count, last] = [count + 1, x];
  return count;
}
