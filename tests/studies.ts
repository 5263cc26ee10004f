// Pages of pdf.ts as trials report them.
import { range } from 'd3-array';
import { atRiskAt, kaplanMeier } from '../src/core/statistics/kaplan-meier.ts';
import { disc, errorBar, line, square } from './marks.ts';
import { frame, FRAME, spot, text } from './pdf.ts';
import { cornersOf, trialOf } from './trial.ts';

export const TIMES = range(0, 41, 8);
export const ARMS = [
  { name: 'Placebo', ink: '0.8 0.2 0.1', patients: trialOf({ seed: 7, size: 90, median: 8 }) },
  { name: 'Drug', ink: '0.1 0.3 0.8', patients: trialOf({ seed: 11, size: 80, median: 20 }) },
];

const entry = (row, name, sample) =>
  `${sample([0.6, 0.93 - 0.08 * row])} 0 g ${text(name, spot(0.67, 0)[0], spot(0, 0.93 - 0.08 * row)[1] - 3.5)}`;

/** The table lists the arms the other way round from the legend. */
export function survivalPage({ hasTable = true } = {}) {
  const curves = ARMS.map(({ name, ink, patients }, k) => {
    const levelAt = (time) => kaplanMeier(patients).findLast((step) => step.time <= time)?.survival ?? 1;
    const marks = patients
      .filter(({ event }) => !event)
      .map(({ time }) =>
        line(
          [-0.016, 0.016].map((by) => [time / 40, levelAt(time) + by]),
          `${ink} RG 0.7 w`,
        ),
      );
    const sample = ([u, v]) =>
      line(
        [
          [u - 0.04, v],
          [u + 0.05, v],
        ],
        `${ink} RG 1.1 w`,
      );
    return [
      line(
        cornersOf(patients).map(([time, survival]) => [time / 40, survival]),
        `${ink} RG 1.1 w`,
      ),
      ...marks,
      entry(k, name, sample),
    ];
  });
  const table = ARMS.flatMap(({ name, patients }, k) => {
    const level = FRAME.bottom - 64 + 12 * k;
    return [
      text(name, 12, level),
      ...TIMES.map((time) => text(String(atRiskAt(patients, time)), spot(time / 40, 0)[0], level, { anchor: 0.5 })),
    ];
  });
  const axes = frame({ x: TIMES.map(String) }).replace('Yield', 'Alive');
  return `q 1 0 0 1 0 20 cm ${[axes, ...curves.flat(), ...(hasTable ? table : [])].join(' ')} Q`;
}

export const GROUPS = [
  { name: 'Drug (n = 16)', means: [20, 32, 41, 55], error: 5 },
  { name: 'Sham (n = 25)', means: [62, 66, 58, 28], error: 4 },
];

/** The means stand at X = 2, 4, 6 and 8, and `note` is printed in the plot. */
export function meansPage(note = 'Mean \xb1 SEM') {
  const groups = GROUPS.map(({ name, means, error }, k) => {
    const [shares, mark] = [
      means.map((mean, n) => [0.2 + 0.2 * n, mean / 100]),
      k ? square : (at) => disc(at, '0.8 0.1 0.1'),
    ];
    return [...shares.map((at) => `${errorBar(at, error / 100, error / 100)} ${mark(at)}`), entry(k, name, mark)];
  });
  return [frame(), ...groups.flat(), text(note, ...spot(0.05, 0.9))].join(' ');
}
