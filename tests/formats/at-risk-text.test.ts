import { expect, test } from 'vitest';
import { parseAtRisk } from '../../src/formats/at-risk-text.ts';

const row = (name, counts) => ({ name, counts: counts.map((count, k) => ({ time: 6 * k, count })) });

test.each([
  ['spaces', 'No. at risk\nMonth 0 6 12\nGroup 1 1200 (0) 76 (3) 41 (9)\nGroup 2 115 83 53'],
  ['tabs', '\t0\t6\t12\nGroup 1\t1,200\t76\t41\nGroup 2\t115\t83\t53\n'],
  ['columns', 'time,Group 1,Group 2\r\n0,1200,115\r\n6,76,83\r\n12,41,53'],
  [
    'JSON',
    '{"times":[0,6,12],"rows":[{"name":"Group 1","counts":[1200,76,41]},{"name":"Group 2","counts":[115,83,53]}]}',
  ],
])('numbers at risk are read from %s', (_, text) => {
  expect(parseAtRisk(text)).toEqual({ value: [row('Group 1', [1200, 76, 41]), row('Group 2', [115, 83, 53])] });
});

test.each([
  ['0 6\nDrug 10 mg 9 7', 'Drug 10 mg'],
  ['0 6\n5-FU 9 7', '5-FU'],
  ['0 6\nT2 9 7', 'T2'],
  ['0 6\n"Cohort 2019" 9 7', 'Cohort 2019'],
  ['0 6 12\nDrug 9 7 –', 'Drug'],
  ['Month,0,6,12\nDrug,9,7,', 'Drug'],
])('%j has the counts 9 and 7', (text, name) => {
  expect(parseAtRisk(text)).toEqual({ value: [row(name, [9, 7])] });
});

test.each([
  ['0 6 12', 'Give the times on one line'],
  ['{"times":', 'Give the times on one line'],
  ['0 6\n9 7 5', 'A line has 3 numbers for 2 times.'],
  ['0 6\nDrug 9 7 5', '“Drug” has 3 numbers for 2 times.'],
  ['0 6\nDrug 9 7.5', '“Drug” has a number that is no count'],
  ['0 6 12 18 24\n120 76 41 2o 11', '“2o” is not a number.'],
  ['0 6 12 18 24\nDrug 120 76 41* 20 11', '“41*” is not a number.'],
  ['0 6 12\nl20 76 41', '“l20” is not a number.'],
  ['0 6 12\nDrug 120 76 41*\nSham 115 83 53', '“41*” is not a number.'],
  ['0 6 l2 18\n120 76 41 20', '“l2” is not a number.'],
  ['0 6 12*\nDrug 120 76 41\nSham 115 83 53', '“12*” is not a number.'],
  ['Month,0,6,12\nDrug,120,,41', 'A number is missing.'],
  ['time,Drug,Sham\n0,120,115\n6,7b,83\n12,41,53', '“7b” is not a number.'],
  ['time Drug Sham\n0 120 115\n6 76 83\n12 41', '“Sham” has 2 numbers for 3 times.'],
  ['0 6 12 18 24 30 36\n120 76 41 20 11 4', 'A line has 6 numbers for 7 times.'],
  ['{"times":[0,6],"rows":[{"name":"Drug","counts":[9]}]}', '“Drug” has 1 number for 2 times.'],
])('%j is refused', (text, message) => {
  expect(parseAtRisk(text).error).toContain(message);
});
