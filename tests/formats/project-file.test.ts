import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MARKER_SHAPES } from '../../src/core/project/document.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { FileError } from '../../src/formats/file-error.ts';
import { readProjectFile, writeProjectFile } from '../../src/formats/project-file.ts';
import { restoreProject, storeProject } from '../../src/formats/stored-project.ts';
import { AffineCoordinateSequence } from '../../src/index.ts';
import { CASES } from '../axes-cases.ts';
import { firstTable, projectWith } from '../projects.ts';

const plain = (shape) => fc.record(shape, { noNullPrototype: true });
const text = fc.string({ unit: 'binary' });
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const pixel = { px: number, py: number };
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 });

const axis = plain({
  scale: fc.constantFrom('linear', 'log'),
  title: text,
  unit: text,
  marks: fc.array(plain({ ...pixel, text, value: fc.option(number) }), { maxLength: 3 }),
});
const axes = plain({
  name: text,
  kind: fc.constant('xy'),
  x: axis,
  y: axis,
  alignment: fc.constantFrom('auto', 'square', 'free'),
  snap: plain({
    text,
    values: fc.array(number),
    mode: fc.constantFrom('nearest', 'tolerance'),
    tolerance: number.map(Math.abs),
  }),
});
const series = fc.tuple(fc.nat(6), fc.nat(1), fc.nat(2)).chain(([size, hasZ, measures]) => {
  const ordinates = (each) => (each ? exactly(size * each, fc.oneof(number, fc.constant(NaN))) : fc.constant(null));
  const indices = Array.from({ length: size }, (_, index) => index);
  return plain({
    name: text,
    kind: fc.constantFrom('markers', 'curve', 'bars'),
    colour: fc.stringMatching(/^#[0-9a-f]{6}$/),
    shape: fc.constantFrom(...MARKER_SHAPES),
    visible: fc.boolean(),
    snaps: fc.boolean(),
    points: fc
      .tuple(exactly(2 * size, number), ordinates(hasZ), ordinates(measures))
      .map((arrays) => new AffineCoordinateSequence(...arrays, measures)),
    breaks: fc.subarray(indices.slice(1)),
    details: fc
      .tuple(fc.subarray(indices), plain({ label: text, yLow: plain(pixel), xHigh: plain(pixel) }))
      .map(([some, details]) => new Map(some.map((index) => [index, details]))),
  });
});
const figure = plain({
  name: text,
  page: fc.integer({ min: 1 }),
  axes: few(axes),
  series: few(series),
  bytes: fc.uint8Array(),
});

const project = fc.tuple(text, few(figure)).map(([name, figures]) => {
  let next = 0;
  const identified = (part) => ({ ...part, id: `id${next++}` });
  const marked = (axis) => ({ ...axis, marks: axis.marks.map(identified) });
  const sources = figures.map(({ name, bytes }) => identified({ name, bytes, mediaType: 'image/png' }));
  return {
    name,
    sources,
    figures: figures.map(({ name, page, ...parts }, k) => {
      const axes = parts.axes.map((each) => identified({ ...each, x: marked(each.x), y: marked(each.y) }));
      const series = parts.series.map((each, n) => identified({ ...each, axesId: axes[n % axes.length].id }));
      return identified({ name, page, sourceId: sources[k].id, width: 800, height: 600, axes, series });
    }),
  };
});

test('any project comes back whole from its file and from the autosave’s form', () => {
  fc.assert(
    fc.property(project, (saved) => {
      expect(readProjectFile(writeProjectFile(saved))).toEqual(saved);
      const bytesOf = (id) => saved.sources.find((source) => source.id === id).bytes;
      expect(restoreProject(structuredClone(storeProject(saved)), bytesOf)).toEqual(saved);
    }),
    { numRuns: 150 },
  );
});

test('a file saved in format 1 opens with its values', () => {
  const opened = readProjectFile(readFileSync(new URL('../fixtures/format-1.plotsnap', import.meta.url)));
  const [treated] = firstTable(opened).series;
  expect(treated.series.name).toBe('Treated');
  expect(treated.rows.map(({ x }) => x)).toEqual([0, 2, 4, 8, 12, 16, 24]);
  expect(treated.rows[3].y).toBeCloseTo(58, 0);
  expect(strFromU8(opened.sources[0].bytes.subarray(1, 4))).toBe('PNG');
});

const file = writeProjectFile(projectWith({ series: { A: [[1, 2]] } }));

function altered(change) {
  const members = unzipSync(file);
  const document = JSON.parse(strFromU8(members['project.json']));
  change(document, document.figures[0]);
  return zipSync({ ...members, 'project.json': strToU8(JSON.stringify(document)) });
}

test.each([
  [/newer Plotsnap, in format 99/, altered((document) => (document.version = 99))],
  [/not a Plotsnap project/, altered((document) => delete document.format)],
  [/figures\.0\.width/, altered((_, figure) => (figure.width = 'wide'))],
  [/points of “A”/, altered((_, figure) => figure.series[0].points.xy.pop())],
  [/points of “A”/, altered((_, figure) => (figure.series[0].points.xy[0] = null))],
  [/“A” has no axes/, altered((_, figure) => (figure.series[0].axesId = 'gone'))],
  [/same id/, altered((_, figure) => figure.series.push(figure.series[0]))],
  [/“chart.png” is missing/, altered((document) => (document.sources[0].id = 'gone'))],
  [/cut short/, file.subarray(0, file.length - 40)],
  [/not valid JSON/, zipSync({ 'project.json': strToU8('{') })],
  [/without a project.json/, zipSync({ 'notes.txt': strToU8('') })],
])('a bad file is refused with %s', (message, bytes) => {
  expect(() => readProjectFile(bytes)).toThrow(FileError);
  expect(() => readProjectFile(bytes)).toThrow(message);
});

test('a file of format 2 opens with every kind of axes, and with its bars and measurements', () => {
  const project = readProjectFile(readFileSync('tests/fixtures/format-2.plotsnap'));
  const tables = tablesOf(project);
  const digits = (values) => values.map((value) => Number(value.toPrecision(6)));
  for (const { axes, series } of tables.slice(0, -2)) {
    expect(series[0].rows.map(({ x, y }) => digits([x, y]))).toEqual(
      CASES[axes.name].probes.map((probe) => digits(probe.slice(2))),
    );
  }
  const [bars, second] = tables.slice(-2);
  expect([tables.length, second.axes.sharesXWith]).toEqual([14, bars.axes.id]);
  expect(bars.series).toMatchObject([
    { series: { route: 'vector' }, rows: [{ label: 'Oak', y: 3, z: 0.5, bar: { base: 1, size: 2 } }] },
  ]);
  expect(project.figures[1]).toMatchObject({ placement: [2, 0, 0, 2, 0, 0], measurements: [{ kind: 'angle' }] });
});

test('a file of format 3 opens with its Y list, its typed values and the reach of its curve', () => {
  const [curve, markers] = firstTable(readProjectFile(readFileSync('tests/fixtures/format-3.plotsnap'))).series;
  expect(curve.rows).toMatchObject([
    { x: 2, y: 7.5, measured: { y: expect.closeTo(7.496) } },
    { x: expect.closeTo(6.12, 1), y: 5 },
    { x: 10.1 },
  ]);
  expect(markers.rows[0]).toMatchObject({ y: 3, measured: { y: expect.closeTo(3.025) } });
});

test('a file of format 4 opens with what its points are, and the side that has bars', () => {
  const { axes, series } = firstTable(readProjectFile(readFileSync('tests/fixtures/format-4.plotsnap')));
  expect(axes.x.isScaleOpen).toBe(true);
  expect(series[0].rows).toMatchObject([
    { yLow: undefined, yHigh: expect.closeTo(4), logSe: expect.closeTo(Math.LN2) },
  ]);
});
