import { expect, test } from 'vitest';
import { changeAxis } from '../../src/core/project/edits/axes.ts';
import { csvBytes, csvText, DEFAULT_CSV_OPTIONS } from '../../src/formats/csv.ts';
import { DEFAULT_SHEET_OPTIONS, sheetOf } from '../../src/formats/sheet.ts';
import { axesOf, firstTable, projectWith } from '../projects.ts';

function linesOf(project, options = {}) {
  const text = csvText(sheetOf(firstTable(project), { ...DEFAULT_SHEET_OPTIONS, ...options }), {
    ...DEFAULT_CSV_OPTIONS,
    ...options,
  });
  expect(text.endsWith('\r\n')).toBe(true);
  return text.slice(0, -2).split('\r\n');
}

const two = projectWith({
  snap: '1 2 3',
  series: {
    A: [
      [305, 550],
      [198, 400],
    ],
    B: [
      [300, 300],
      [402, 200],
      [398, 100],
    ],
  },
});

test('the long form is the default, in click order or sorted', () => {
  expect(linesOf(two)).toEqual(['series,x,y', 'A,2,-0.500', 'A,1,1.000', 'B,2,2.000', 'B,3,3.000', 'B,3,4.000']);
  expect(linesOf(two, { sortByX: true }).slice(1, 3)).toEqual(['A,1,1.000', 'A,2,-0.500']);
});

test('the wide form shares X, leaves gaps empty and keeps both points on one X', () => {
  expect(linesOf(two, { form: 'wide' })).toEqual(['x,A,B', '1,1.000,', '2,-0.500,2.000', '3,,3.000', '3,,4.000']);
});

test('separator, decimal mark and digits can be chosen', () => {
  expect(linesOf(two, { separator: ';', decimalMark: ',' })[1]).toBe('A;2;-0,500');
  expect(linesOf(two, { decimalMark: ',' })[1]).toBe('A,2,"-0,500"');
  const third = projectWith({ y: [0, 4 / 3], snap: '1.23456', series: { A: [[200, 400]] } });
  expect(linesOf(third, { separator: '\t', digits: 3 })[1]).toBe('A\t1.23456\t0.333');
});

test('extra columns carry the axis titles', () => {
  const titled = changeAxis(axesOf(two).id, 'x', { title: 'Time', unit: 'h' }).apply(two);
  expect(linesOf(titled, { unsnappedX: true, pixels: true, uncertainty: true }).slice(0, 2)).toEqual([
    'series,Time (h),y,Time (h) unsnapped,px,py,Time (h) per pixel,y per pixel',
    'A,2,-0.500,2.050,305.0,550.0,0.01,0.01',
  ]);
  expect(linesOf(two, { form: 'wide', pixels: true })[0]).toBe('x,A,A px,A py,B,B px,B py');
});

test.each([
  ['=1+1', "'=1+1"],
  ['-80 °C', "'-80 °C"],
  ['@home', "'@home"],
  [' +1', "' +1"],
  ['a;=1+1', '"a;=1+1"'],
  ['say "a, b"', '"say ""a, b"""'],
  ['two\nlines', '"two\nlines"'],
])('the name %j stays text in both forms', (name, field) => {
  const project = projectWith({ series: { [name]: [[50, 550]] } });
  expect(linesOf(project)[1]).toBe(`${field},-0.500,-0.500`);
  expect(linesOf(project, { form: 'wide' })[0]).toBe(`x,${field}`);
});

test('a byte-order mark is written just where Excel needs one', () => {
  expect([...csvBytes('µ')]).toEqual([0xef, 0xbb, 0xbf, 0xc2, 0xb5]);
  expect(csvBytes('ID,y')[0]).toBe(0xef);
  expect([...csvBytes('x')]).toEqual([0x78]);
});

test('the wide form keeps the Y unit, and few digits do not round pixel positions', () => {
  const project = projectWith({ series: { A: [[229.5, 400]] } });
  const withUnit = changeAxis(axesOf(project).id, 'y', { unit: 'Pa' }).apply(project);
  expect(linesOf(withUnit, { form: 'wide', digits: 2, pixels: true })).toEqual([
    'x,A (Pa),A px,A py',
    '1.3,1,229.5,400.0',
  ]);
});
