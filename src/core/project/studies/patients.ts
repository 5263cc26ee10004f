// The patients behind a survival curve, and how well they agree with the figure.
import { sort } from 'd3-array';
import type { DataPoint } from '../../geometry/points.ts';
import { remembered } from '../../remembered.ts';
import { reconstructed } from '../../statistics/guyot.ts';
import { atRiskAt, kaplanMeier, medianOf, type Patient, type Step } from '../../statistics/kaplan-meier.ts';
import type { Parsed } from '../../text/parsed.ts';
import type { Survival } from '../document.ts';
import type { AxesReader } from '../table/axes-reader.ts';
import type { SeriesTable } from '../table/contents.ts';
import { levelsOf } from '../series/curve/step-rows.ts';

export interface Reconstruction {
  readonly patients: readonly Patient[];
  readonly events: number;
  /** The corners of their own Kaplan-Meier curve, in the values of the axes. */
  readonly curve: readonly DataPoint[];
  /** Undefined where it is not reached. */
  readonly medians: { readonly figure?: number; readonly patients?: number };
  /** For each number at risk, by how many the patients exceed it. */
  readonly offsets: readonly number[];
}

export const patientsOf = remembered(reconstructionOf);

/** Of the curve's length. */
const LATE_START = 0.08;

function reconstructionOf({ series, vertices, steps: rows }: SeriesTable, reader: AxesReader): Parsed<Reconstruction> {
  const [{ survival }, { calibration, whole }] = [series, reader];
  if (!survival || !calibration || !rows?.length)
    return { error: 'The axes must show time 0 and the start of the curve.' };
  const { survivalAt, yOf } = levelsOf(survival, whole);
  const [steps, end] = [
    rows.slice(1).map(({ x, y }): Step => ({ time: x, survival: survivalAt(y) })),
    rows[rows.length - 1].x,
  ];
  const { pixelSize } = rows[0];
  if (!vertices.some(({ x, y }) => x < LATE_START * end || survivalAt(y) > 1 - (2 * pixelSize.y) / whole))
    return { error: 'The start of the curve is missing. Extend its trace to time 0.' };
  const { value: patients, error } = reconstructed({
    ...survival,
    steps,
    end,
    marks: sort(survival.censorMarks.map((mark) => Math.max(0, calibration.toData(mark).x))),
    error: { time: 2 * pixelSize.x, survival: pixelSize.y / whole },
    isExact: series.route === 'vector',
  });
  if (!patients) return { error };
  const own = kaplanMeier(patients);
  const corners = own.flatMap(({ time, survival: level }, k) =>
    [own[k - 1]?.survival ?? 1, level].map((each) => ({ x: time, y: yOf(each) })),
  );
  return {
    value: {
      patients,
      events: patients.filter(({ event }) => event).length,
      curve: [
        { x: 0, y: yOf(1) },
        ...corners,
        { x: patients[patients.length - 1].time, y: yOf(own.at(-1)?.survival ?? 1) },
      ],
      medians: { figure: medianOf(steps), patients: medianOf(own) },
      offsets: survival.atRisk.map(({ time, count }, k) => (k ? atRiskAt(patients, time) : patients.length) - count),
    },
  };
}

/** How far the patients are from what the paper says, as a sentence. */
export function agreementOf({ offsets, events }: Reconstruction, { atRisk, events: total }: Survival): string {
  const signed = (by: number) => (by > 0 ? `+${by}` : `−${-by}`);
  const misses = atRisk.flatMap(({ time }, k) => (offsets[k] ? `${signed(offsets[k])} at ${time}` : []));
  const table = misses.length ? `The numbers at risk are off by ${misses.join(', ')}.` : 'Every number at risk is met.';
  return total === undefined || total === events ? table : `${table} The events are off by ${signed(events - total)}.`;
}

export function mediansInWords({ medians }: Reconstruction, { notations }: AxesReader, pixelSize: number): string {
  const [ofPatients, ofFigure] = [medians.patients, medians.figure].map((median) =>
    median === undefined ? 'not reached' : notations.x.measured(median, 10 * pixelSize),
  );
  return `Median ${ofPatients} (in the figure, ${ofFigure}).`;
}
