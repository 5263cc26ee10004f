// Writes the made-up papers of the manual's examples: `npx tsx docs/examples/draw.js`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { errorBar, line } from '../../tests/marks.ts';
import { A4, paper } from '../../tests/paper.ts';
import { DISC, frame, pdfOf, spot, text } from '../../tests/pdf.ts';

const HOURS = [2, 4, 6, 8];
const LAST_HOUR = 10;
const INKS = { Treated: '0.75 0.2 0.1', Placebo: '0.1 0.3 0.7' };

/** Each group has a mean for each of the hours. */
const TRIALS = {
  a: { unit: 'mg/L', top: 10, n: 12, bars: 'SD', arm: 0.9, Treated: [6.6, 5.2, 4.1, 3.5], Placebo: [7.3, 6.8, 6, 5.7] },
  b: { unit: 'mg/L', top: 10, n: 20, bars: 'SEM', arm: 0.4, Treated: [6, 5.5, 4.8, 4], Placebo: [7, 6.6, 5.9, 5.5] },
  c: {
    unit: 'mg/dL',
    top: 1,
    n: 16,
    bars: 'SEM',
    arm: 0.04,
    Treated: [0.7, 0.6, 0.5, 0.4],
    Placebo: [0.8, 0.7, 0.7, 0.6],
  },
};

const quoted = (words) => words.replace(/[()]/g, '\\$&');

function group(trial, name, row) {
  const points = trial[name].map((mean, k) => [HOURS[k] / LAST_HOUR, mean / trial.top]);
  const [ink, arm, key] = [INKS[name], trial.arm / trial.top, [0.08, 0.16 - 0.08 * row]];
  const [x, y] = spot(...key);
  return [
    `q ${ink} RG ${line(points, '1.2 w')} ${points.map((point) => errorBar(point, arm, arm)).join(' ')} Q`,
    ...[...points, key].map((point) => `q ${ink} rg 1 0 0 1 ${spot(...point).join(' ')} cm ${DISC} Q`),
    text(name, x + 10, y - 3.5),
  ].join(' ');
}

function paperOf(letter, trial) {
  const y = [0, 1, 2, 3, 4, 5].map((step) => String((step * trial.top) / 5));
  const axes = frame({ y }).replace('Yield', quoted(`Marker (${trial.unit})`));
  const groups = Object.keys(INKS).map((name, row) => group(trial, name, row));
  const caption = `Figure 1. The marker in plasma after one dose. Values are mean \xb1 ${trial.bars}, n = ${trial.n}.`;
  const front = [
    text(`Trial ${letter.toUpperCase()}`, 70, 770, { size: 18 }),
    text('This paper is an example for the manual of Plotsnap. The trial and all of its numbers are made up.', 70, 745),
  ];
  const results = [`q 1 0 0 1 90 420 cm ${axes} ${groups.join(' ')} Q`, text(caption, 70, 420, { size: 9 })];
  return pdfOf([front.join('\n'), results.join('\n')], { size: A4 });
}

mkdirSync('docs/examples/trials', { recursive: true });
writeFileSync('docs/examples/paper.pdf', await paper());
for (const [letter, trial] of Object.entries(TRIALS)) {
  writeFileSync(`docs/examples/trials/trial-${letter}.pdf`, paperOf(letter, trial));
}
