import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/decode-text.ts';
import { seriesInTable, snapValuesInTable } from '../../src/formats/table-series.ts';
import { readTableText } from '../../src/formats/table-text.ts';
import { firstTable, projectWith } from '../projects.ts';

const { axes, calibration } = firstTable(projectWith());
const tableIn = (file) => readTableText(decodeText(Buffer.from(file)).text);
const seriesIn = (file) =>
  Object.fromEntries(
    seriesInTable(tableIn(file), axes, calibration).map(({ name, points }) => [name, points.map(({ x, y }) => [x, y])]),
  );

test.each([
  ['commas', 'Time,Größe\n0.5,1200.25\n2,-3\n'],
  ['a byte-order mark and quoted thousands', '\ufeffTime,Größe\r\n0.5,"1,200.25"\r\n2,-3\r\n'],
  ['semicolons and decimal commas', 'Time;Größe\n0,5;1.200,25\n2;-3\n'],
  ['UTF-16 with tabs', Buffer.from('\ufeffTime\tGröße\r\n0.5\t1200.25\r\n2\t-3\r\n', 'utf16le')],
  ['Windows-1252', Buffer.from('Time;Größe\n0,5;1200,25\n2;-3\n', 'latin1')],
  [
    'title rows, empty rows and an empty column',
    'Run 12 of 2020,,\n,,\n,Time,Größe\n,0.5,1200.25\n,,\n,2,-3\n,7,n/a\n',
  ],
  ['a declared separator', 'sep=|\nTime|Größe\n0.5|1200.25\n2|-3\n'],
  ['spaces and comments', '# made up\nTime  Größe\n 0.5  1200.25\n 2   -3\n'],
  ['a row of units, notes and mixed line ends', 'Time,Größe,Note\r\ns,kg,-\n0.5,1200.25,checked\r2,-3,redone\n'],
  ['X last, under the title of its axis', 'Größe,x\n1200.25,0.5\n-3,2\n'],
  ['a first row without its X', 'Time,Größe,Other\nn/a,9,9\n0.5,1200.25,\n2,-3,\n'],
  ['the long form', 'series,x,y\nGröße,0.5,1200.25\nGröße,2,-3\n'],
])('%s', (_, file) => {
  expect(seriesIn(file)).toEqual({
    Größe: [
      [0.5, 1200.25],
      [2, -3],
    ],
  });
});

test('each column after X is a series, also under a title that is a number', () => {
  expect(seriesIn('x\t2019\t2020\n1\t5\t\n2\t6\t7\n')).toEqual({
    2019: [
      [1, 5],
      [2, 6],
    ],
    2020: [[2, 7]],
  });
});

test.each([
  ['x;y\n1;1,500\n2;2,500\n', 'Line 2: “1,500” could be 1500 or 1.5'],
  ['x,y\n1,2\n3,lots\n', 'Line 3: “lots” is not a number'],
  ['x\n1\n2\n', 'only one column'],
  ['just\nwords\n', 'no rows of numbers'],
  ['PK\x03\x04\x00abc', 'not a text file'],
])('what cannot be read is named: %j', (file, cause) => {
  expect(() => seriesIn(file)).toThrow(cause);
});

test.each(['Dose\n0,5\n1,5\n3\n', '0.5\n1.5\n3\n', 'x;y\n0,5;9\n1,5;9\n3;9'])(
  'a snap list is the first column of %j',
  (file) => {
    expect(snapValuesInTable(tableIn(file), axes)).toEqual([0.5, 1.5, 3]);
  },
);
