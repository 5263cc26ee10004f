import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withEachSeries } from '../../src/core/project/series/all-series.ts';
import { changeAxis } from '../../src/core/project/edits/axes.ts';
import { parseSnapList } from '../../src/core/snap/snap-list.ts';
import { csvText } from '../../src/formats/csv.ts';
import { decodeText } from '../../src/formats/decode-text.ts';
import { DEFAULT_SHEET_OPTIONS, sheetOf } from '../../src/formats/sheet.ts';
import { readTable } from '../../src/formats/table/read.ts';
import { seriesInTable, snapValuesInTable } from '../../src/formats/table/series.ts';
import { axesOf, curvesWith, firstTable, projectWith } from '../projects.ts';

const PLAIN = firstTable(projectWith());
const DATED = firstTable(projectWith({ xScale: 'date', x: ['2020-01-01', '2021-01-01'] }));
const fixture = (name) => readFileSync(`tests/fixtures/tables/${name}`, 'utf8');
const tableIn = (file, on = PLAIN, corrections) => readTable(decodeText(Buffer.from(file)).text, on, corrections);
const knownIn = (file, on = PLAIN, corrections) =>
  seriesInTable(tableIn(file, on, corrections), on.axes, on.calibration);
const seriesIn = (...given) =>
  Object.fromEntries(knownIn(...given).map(({ name, points }) => [name, points.map(({ x, y }) => [x, y])]));
/** "a: 1 10, 2 20; b: 1 15", with dates as days. */
const shortly = (file, on = PLAIN, corrections) =>
  Object.entries(seriesIn(file, on, corrections))
    .map(([name, points]) => `${name}: ${points.map(([x, y]) => `${on.notations.x.exact(x)} ${y}`).join(', ')}`)
    .join('; ');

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
    expect(snapValuesInTable(tableIn(file), PLAIN.axes)).toEqual([0.5, 1.5, 3]);
  },
);

test.each([
  ['hash-names.csv', '#1: 1 10, 2 20; Control: 1 15, 2 25'],
  ['wpd-pairs.csv', 'Control: 1 10, 2 20, 3 30; Treated: 1.5 40, 2.5 50, 3.5 60'],
  ['merged-names.csv', 'A: 1 10, 2 20; B: 1 15, 2 25'],
  ['names-last.csv', 'a: 1 10, 2 20; b: 1 15, 2 25'],
  ['r-write-table.txt', ': 0.5 10, 1.5 20, 2.5 30'],
  ['aligned-gap.dat', 'a: 1 10, 3 30; b: 1 100, 2 200, 3 300'],
  ['comment-date.dat', ': 1 5, 2 6, 3 7'],
  ['gnuplot-table.dat', 'sin(x): -10 0.544021, 0 0, 10 -0.544021'],
  ['title-number.dat', ': 1 5, 2 6'],
  ['metadata.csv', 'Abs: 200 0.5, 201 0.6, 202 0.7'],
  ['date-space.dat', ': 2020-01-05 1.5, 2020-01-06 2.5', DATED],
  ['us-dates.csv', ': 2020-01-05 1, 2020-01-15 2, 2020-01-25 3', DATED],
])('%s is %j', (name, series, on) => {
  expect(shortly(fixture(name), on)).toBe(series);
});

test.each([
  ['write.csv', '"","t","v"\n"1",0.5,10\n"2",1.5,20\n', 'v: 0.5 10, 1.5 20'],
  ['pandas', ',t,v\n0,0.5,10\n3,1.5,20\n', 'v: 0.5 10, 1.5 20'],
  ['pandas with X for an index', ',v\n1,10\n2,20\n', 'v: 1 10, 2 20'],
  ['years over an empty corner', ',2019,2020\n0.5,5,6\n1.5,7,8\n', '2019: 0.5 5, 1.5 7; 2020: 0.5 6, 1.5 8'],
  ['only names with a hash', 'series,x,y\n#1,1,10\n#2,1,15\n', '#1: 1 10; #2: 1 15'],
  ['a row commented out', 't,v\n1,10\n#2,20\n3,30\n', 'v: 1 10, 3 30'],
  ['titles in a comment', '# t,v\n1,10\n2,20\n', 'v: 1 10, 2 20'],
  ['groups by number', 'group,t,v\n1,0,5\n2,0,6\n', '1: 0 5; 2: 0 6'],
  ['pairs of unequal length', 'x1,a,x2,b\n1,10,5,50\n,,6,60\n', 'a: 1 10; b: 5 50, 6 60'],
  ['pairs with a prefix', 'a_x,a_y,b_x,b_y\n1,10,5,50\n', 'a: 1 10; b: 5 50'],
  ['tables under each other', 'Control\nt,v\n1,10\n\nTreated\nt,v\n1,15\n2,25\n', 'Control: 1 10; Treated: 1 15, 2 25'],
  ['a total and a source below', 't,v\n1,10\n2,20\nTotal,30\nSource: ours\n', 'v: 1 10, 2 20'],
  ['a mean with its SD and n', 'day,mean,SD,n\n1,10,2,8\n', 'mean: 1 10'],
  ['units in the titles of a spaced table', 'Time (h)  Dose (mg)\n1  10\n2  20\n', 'Dose (mg): 1 10, 2 20'],
  ['decimal commas between spaces', '0,5 1,25\n1,5 2\n', ': 0.5 1.25, 1.5 2'],
  ['thousands that another cell settles', 't;v\n1;1.200\n2;950,5\n', 'v: 1 1200, 2 950.5'],
  ['three decimals between commas', 't,v\n1,1.200\n2,950\n', 'v: 1 1.2, 2 950'],
  ['a Markdown table', '| t | v |\n|---|---|\n| 1 | 10 |\n| 2 | 20 |\n', 'v: 1 10, 2 20'],
  [
    'dates with times, between spaces',
    '2020-01-05 12:30 1.5\n2020-01-06 08:00 2\n',
    ': 2020-01-05T12:30:00 1.5, 2020-01-06T08:00:00 2',
    DATED,
  ],
  ['dates last', 'v,d\n1.5,2020-01-05\n', 'v: 2020-01-05 1.5', DATED],
  ['time last', 'v,Time\n9,1\n7,2\n', 'v: 1 9, 2 7'],
  ['one note on every row', 't,v,note\n1,10,ok\n2,20,ok\n', 'v: 1 10, 2 20'],
  ['days first', 'd,v\n1/5/2020,1\n15/5/2020,2\n', 'v: 2020-05-01 1, 2020-05-15 2', DATED],
])('%s', (_, file, series, on) => {
  expect(shortly(file, on)).toBe(series);
});

test.each([
  [
    fixture('german-thousands.csv'),
    'Line 2: “1.200” could be 1200 or 1.2',
    { decimalMark: ',' },
    'Umsatz: 1 1200, 2 950, 3 12500',
  ],
  ['d,v\n1/5/2020,1\n', 'Choose the order', { dateOrder: 'month' }, 'v: 2020-01-05 1', DATED],
  ['t,v\n1,lots\n2,20\n3,30\n', 'Line 2: “lots”', { firstLine: 3 }, 'v: 2 20, 3 30'],
  ['t,v\ninf,10\n2,20\n3,30\n', 'Line 2: “inf”'],
  ['t,v\n1,10\n2,20\nabout 3,30\n', 'Line 4: “about 3”'],
  ['x a b\n1 10 100\n2 200\n', 'Line 3 has 2 of 3 columns'],
  ['t,v\n1,10\n2,20\nmass,length\n5,6\n', 'Line 4 starts a table with other titles'],
])('%j is refused until it is corrected', (file, cause, corrections, series, on) => {
  expect(() => shortly(file, on)).toThrow(cause);
  if (corrections) expect(shortly(file, on, corrections)).toBe(series);
});

test('the use of a column can be corrected', () => {
  expect(shortly('a,b,c\n1,2,3\n', PLAIN, { roles: { 0: 'y', 1: 'unused', 2: 'x' } })).toBe('a: 3 1');
});

describe.each(['long', 'wide'])('our own %s export comes back', (form) => {
  const ALL = { ...DEFAULT_SHEET_OPTIONS, unsnappedX: true, pixels: true, uncertainty: true, doubtful: true };
  const exported = (table, options, csv = { separator: ',', decimalMark: '.' }) =>
    csvText(sheetOf(table, { ...options, form }), csv);
  const titled = (project) =>
    changeAxis(axesOf(project).id, 'y', { title: 'Mass', unit: 'g' }).apply(
      changeAxis(axesOf(project).id, 'x', { title: 'Time', unit: 'h' }).apply(project),
    );

  test.each([DEFAULT_SHEET_OPTIONS, ALL])('with its names, error bars and labels', (options) => {
    const names = ['2019', '#1', '=A1', 'n/a', 'Dose, "high"'];
    const plain = projectWith({
      series: Object.fromEntries(
        names.map((name, k) => [
          name,
          [
            [200, 400 - 50 * k],
            [300 + 50 * k, 300],
          ],
        ]),
      ),
    });
    const details = new Map([[1, { yLow: { px: 0, py: 350 }, yHigh: { px: 0, py: 200 }, label: 'peak' }]]);
    const table = firstTable(titled(withEachSeries(plain, (series) => ({ ...series, details }))));
    const wanted = names.map((name, k) => ({
      name,
      points: [
        { x: 1, y: 1 + k / 2 },
        { x: 2 + k / 2, y: 2, yLow: 1.5, yHigh: 3, label: 'peak' },
      ],
    }));
    for (const csv of [undefined, { separator: ';', decimalMark: ',' }])
      expect(knownIn(exported(table, options, csv), table)).toEqual(wanted);
  });

  test('with the rows that were read at a listed Y', () => {
    const table = firstTable(
      titled(
        curvesWith({
          snap: '1',
          snapY: '3',
          series: {
            a: [
              [100, 500],
              [500, 100],
            ],
            b: [
              [100, 300],
              [300, 100],
            ],
          },
        }),
      ),
    );
    const sorted = Object.values(seriesIn(exported(table, DEFAULT_SHEET_OPTIONS), table)).map((points) =>
      points.sort().join(' '),
    );
    expect(sorted).toEqual(['1,1 3,3', '1,3 1,3']);
  });
});

test.each([
  [fixture('paste-two-columns-comma.txt'), [1, 2, 3]],
  [fixture('paste-two-columns-tab.txt'), [0, 1]],
  ['0\t5.5\n1\t7.5', [0, 1]],
  ['1 10\n2 20\n3 30', [1, 2, 3]],
  ['t;v\n0,5;9\n1,5;9', [0.5, 1.5]],
  ['series,x,y\na,1,10\na,2,20', [1, 2]],
  [fixture('r-write-table.txt'), [0.5, 1.5, 2.5]],
  ['1, 2, 3\n4, 5, 6', [1, 2, 3, 4, 5, 6]],
  ['0 to 2\n1 to 3', [0, 1, 2, 3]],
  ['Time (h)\n0,5\n1,5', [0.5, 1.5]],
])('pasted as a snap list, %j is %j', (text, values) => {
  expect(parseSnapList(text, 'linear').value?.values).toEqual(values);
});

test('pasted dates settle their order among themselves', () => {
  expect(parseSnapList(fixture('us-dates.csv'), 'date').value.values).toEqual(
    [5, 15, 25].map((day) => Date.UTC(2020, 0, day)),
  );
});
