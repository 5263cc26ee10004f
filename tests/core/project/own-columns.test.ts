import { expect, test } from 'vitest';
import { cropping } from '../../../src/core/geometry/framing.ts';
import { setControl } from '../../../src/core/project/data-set/comparisons.ts';
import { chooseUnit } from '../../../src/core/project/data-set/mixed-units.ts';
import { together } from '../../../src/core/project/edits/edit.ts';
import { addFigure, transformedFigure } from '../../../src/core/project/edits/figures.ts';
import { ownColumnsOf } from '../../../src/core/project/own-columns/cells.ts';
import { addColumns, removeColumn, renameColumn, setCells } from '../../../src/core/project/own-columns/edits.ts';
import { nameRefusal } from '../../../src/core/project/own-columns/names.ts';
import { pastedCells, pastedTable } from '../../../src/core/project/own-columns/pasted.ts';
import { readProjectFile, writeProjectFile } from '../../../src/formats/project-file.ts';
import { exportOf, figureOf, means, projectOf } from '../../data-sets.ts';

const named = (...names) =>
  projectOf(figureOf('a', Object.fromEntries(names.map((name) => [name, means([10], 1, { meaning: 'sd', n: 5 })]))));
const idsIn = ({ figures: [figure] }) => [figure, ...figure.series].map(({ id }) => id);
const ownCells = (project) =>
  exportOf(project, 'tidy')
    .text.trim()
    .split('\r\n')
    .map((line) => line.split(',').slice(16).join());

function dosed() {
  const project = named('Drug', 'Sham');
  const [figure, , sham] = idsIn(project);
  return setCells([
    { ownerId: figure, column: 'dose', text: '5' },
    { ownerId: sham, column: 'dose', text: '0' },
  ]).apply(project);
}

test('a series inherits from its figure, unless it has its own', () => {
  expect(ownCells(dosed())).toEqual(['dose', '5', '0']);
  expect(ownCells(renameColumn('dose', '__proto__').apply(dosed()))).toEqual(['__proto__', '5', '0']);
  expect(ownColumnsOf(removeColumn('dose').apply(dosed()))).toEqual([]);
});

test('cells, units and the control outlast the file, a crop, and a move to another project', () => {
  const start = dosed();
  const [{ axes, series }] = start.figures;
  const project = together('', chooseUnit('y', 'mg'), setControl(axes[0].id, { seriesId: series[1].id })).apply(start);
  const again = readProjectFile(writeProjectFile(project));
  expect(exportOf(again, 'metafor').only('control m1i y_unit dose')).toEqual(['Sham,10000,mg,5']);
  const cropped = transformedFigure(again.figures[0], cropping({ left: 50, top: 50, right: 750, bottom: 550 }));
  const other = addColumns(['study', 'Dose']).apply(named('Other'));
  expect(ownCells(addFigure(again.sources[0], cropped).apply(other))).toEqual(['study,Dose', ',', ',5', ',0']);
});

test.each([
  ['SD', 'writes a column “sd” itself'],
  ['m1i', 'writes a column “m1i” itself'],
  ['Dose', 'There is a column “dose” already'],
  ['', 'needs a name'],
])('a column cannot be called “%s”', (name, reason) => {
  expect(nameRefusal(name, ['dose'])).toContain(reason);
});

test('pasted cells are taken whole or not at all', () => {
  const [project, ids] = [dosed()].flatMap((each) => [each, idsIn(each)]);
  const table = [
    ['route', 'Dose'],
    ['oral', '7'],
    ['', ''],
    ['iv', '1'],
  ];
  expect(ownCells(pastedTable(table, ids, ['dose']).value.apply(project))).toEqual(['dose,route', '7,oral', '1,iv']);
  expect(pastedTable([['route', 'n']], ids, []).error).toContain('“n”');
  expect(pastedCells(table, ids, ['dose', 'route']).error).toBe('That is 4 rows, and there is room for 3 from here.');
  expect(pastedCells([['1', '2']], ids, ['dose']).error).toBe('That is 2 columns, and there is room for 1 from here.');
});

test.each([
  ['G = 1|G = 10|G=1k', 'G|1|10|1000'],
  ['G = 1|0.1|0.01', 'G|1|0.1|0.01'],
  ['VGS = 4.5 V|VGS = 500 mV', 'VGS,VGS_unit|4.5,V|0.5,V'],
  ['T = −40°C|T = 25°C', 'T,T_unit|-40,°C|25,°C'],
  ['Re = 10⁴|Re = 2×10^5', 'Re|10000|200000'],
  ['a = 1 b = 2|a = 1 b = 3', 'b|2|3'],
  ['x = 0.1|x = 0.2', 'series_x|0.1|0.2'],
  ['Drug 10 mg (n = 5)|Drug 20 mg (n = 6)|Placebo', 'parameter,parameter_unit|10,mg|20,mg|,'],
  ['G = 1|G = 10-100|G = 1000', 'G|1||1000'],
  ['Series 1|Series 2', '||'],
  ['Drug (n = 16)|Sham (n = 25)', '||'],
  ['CD4|CD8', '||'],
  ['5-HT|3-MT', '||'],
])('the family %s', (names, cells) => {
  expect(ownCells(named(...names.split('|'))).join('|')).toBe(cells);
});

test('a family’s column can be typed over, renamed and deleted', () => {
  const project = named('G = 1', 'G = 10');
  const typed = setCells([{ ownerId: idsIn(project)[1], column: 'G', text: '2' }]).apply(project);
  expect(ownCells(renameColumn('G', 'gain').apply(typed))).toEqual(['gain', '2', '10']);
  expect(ownCells(renameColumn('parameter', 'dose').apply(named('1 mg', '2 mg')))).toEqual([
    'dose,dose_unit',
    '1,mg',
    '2,mg',
  ]);
  expect(ownColumnsOf(removeColumn('G').apply(typed))).toEqual([]);
});
