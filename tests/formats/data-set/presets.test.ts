import { describe, expect, test } from 'vitest';
import { setControl } from '../../../src/core/project/data-set/comparisons.ts';
import { setCells } from '../../../src/core/project/own-columns/edits.ts';
import { marks } from '../../axes-cases.ts';
import { categories, exportOf, figureOf, means, projectOf, xAxis } from '../../data-sets.ts';

const SD = { meaning: 'sd', n: 10 };

/** Its last series is its control, unless a category is. */
function controlled(figure, label, ...others) {
  const control = label ? { label } : { seriesId: figure.series.at(-1).id };
  return exportOf(setControl(figure.axes[0].id, control).apply(projectOf(figure, ...others)), 'metafor');
}

describe('metafor', () => {
  const ARMS = 'series control label x m1i sd1i n1i m2i sd2i n2i';

  test('each group stands beside the control at the same X', () => {
    const series = { Drug: means([20, 30], 2, { meaning: 'se', n: 16 }), Sham: means([10, 12], 3, SD) };
    const { only, remarks } = controlled(figureOf('a', series), '', figureOf('b', series));
    expect(only(ARMS)).toEqual(['Drug,Sham,,1,20,8,16,10,3,10', 'Drug,Sham,,2,30,8,16,12,3,10']);
    expect(remarks).toEqual(['Left out, as no control is named: “b”.']);
  });

  test('the control can be a category, or a series of grouped bars', () => {
    const bars = (...ys) => ({
      points: ys.map((y, k) => ({ x: ['None', 'N', 'P'][k], y, base: 0, yHigh: y + 1 })),
      spread: SD,
    });
    const figure = figureOf('a', { Oak: bars(10, 20, 30), Ash: bars(5, 6) }, { x: categories('None', 'N', 'P') });
    const byCategory = controlled(figure, 'None');
    expect(byCategory.only('series label control m1i m2i')).toEqual([
      'Oak,N,None,20,10',
      'Oak,P,None,30,10',
      'Ash,N,None,6,5',
    ]);
    expect(byCategory.remarks).toEqual(['Some rows share a control, and so are not independent.']);
    const bySeries = controlled(figure);
    expect(bySeries.only('series label control m1i m2i')).toEqual(['Oak,None,Ash,10,5', 'Oak,N,Ash,20,6']);
    expect(bySeries.remarks).toEqual([expect.stringMatching(/no one point at the same place: points of “Oak”/)]);
  });

  test('bars without names are paired by their order only where none is missing', () => {
    const bars = (...xs) => ({ points: xs.map((x) => ({ x, y: x / 20, base: 0, yHigh: 39 })), spread: SD });
    const unnamed = (series) => figureOf('a', series, { x: { scale: 'category' } });
    expect(controlled(unnamed({ Drug: bars(200, 400), Sham: bars(220, 420) })).only('m1i m2i')).toEqual([
      '10,11',
      '20,21',
    ]);
    for (const Drug of [bars(400), bars(400, 200)])
      expect(() => controlled(unnamed({ Drug, Sham: bars(220, 420) }))).toThrow('control');
  });

  test('points that are drawn side by side are paired, and those at other times are not', () => {
    const at = (...xs) => ({ points: xs.map((x) => ({ x, y: 10 + x, yHigh: 20 })), spread: SD });
    const { only, remarks } = controlled(figureOf('a', { Drug: at(1.05, 2, 4, 4.1), Sham: at(0.95, 2.5, 4.05) }));
    expect(only('x m2i')).toEqual(['1.05,10.95']);
    expect(remarks.join(' ')).toMatch(/no one point at the same place.*slightly different X/);
  });

  test('only means and their estimates are given as means, and what is missing is said', () => {
    const { only, remarks } = controlled(
      figureOf('a', {
        Skewed: { points: [{ x: 1, y: 10, yLow: 8, yHigh: 18 }], spread: { meaning: 'quartiles', n: 39 } },
        Titres: means([10], 2, { ...SD, centre: 'geometric-mean' }),
        Unsaid: means([10], 2),
        Fit: { points: means([10, 11], 0).points.map(({ x, y }) => ({ x, y })), kind: 'curve' },
        Sham: means([5], 1, SD),
      }),
    );
    // 0.71 of the quartiles' middle, and 0.29 of the median.
    expect(only('series m1i estimated')).toEqual(['Skewed,12.13,1', 'Unsaid,10,0']);
    expect(remarks.join(' ')).toMatch(/without a band: “Fit”.*no means.*“Titres”.*missing from “Unsaid”/);
  });

  test('without any control there is no file', () => {
    expect(() => exportOf(projectOf(figureOf('a', { A: means([1], 1, SD) })), 'metafor')).toThrow('control');
  });
});

describe('NONMEM', () => {
  const figure = figureOf('a', { 'Drug, µ': [3, 1].map((x) => ({ x, y: x / 2 })), Sham: means([5], 1, SD) });
  const cells = [
    { ownerId: figure.id, column: 'study', text: 'Berg 2019' },
    { ownerId: figure.series[0].id, column: 'Dose (µg)', text: '2.5' },
    { ownerId: figure.id, column: 'time', text: '7' },
    { ownerId: figure.id, column: 'date', text: '2020' },
  ];
  const bars = figureOf('b', { Bars: [{ x: 'Liver', y: 3 }] }, { x: categories('Liver') });
  const project = setCells(cells).apply(projectOf(figure, bars));

  test('it is plain numbers in rising time, whatever suits the spreadsheet', () => {
    const { text, remarks } = exportOf(project, 'nonmem', { separator: ';', decimalMark: ',' });
    expect(text.split('\n')).toEqual([
      'ID,TIME,DV,SD,N,STUDY,TIME_2,DATE_2,DOSE_G',
      '1,1,0.5,-99,-99,1,7,2020,2.5',
      '1,3,1.5,-99,-99,1,7,2020,2.5',
      '2,1,5,1,10,1,7,2020,-99',
      '',
    ]);
    expect(remarks).toEqual([expect.stringContaining('“Bars” of “b”'), expect.stringContaining('text of STUDY')]);
  });

  test('its key has the names', () => {
    const { rows } = exportOf(project, 'nonmem-key');
    expect(rows[0]).toMatchObject({ ID: '1', series: 'Drug, µ', y_unit: 'g', study: 'Berg 2019', 'STUDY code': '1' });
  });

  test('dates become hours, and an X that is no time is a caution', () => {
    const x = { scale: 'date', ...marks([100, 500, '2020-01-01'], [700, 500, '2020-01-07']) };
    const dated = figureOf('a', { A: [2, 4].map((day) => ({ x: Date.UTC(2020, 0, day), y: 1 })) }, { x });
    const doses = figureOf('b', { B: [{ x: -0.5, y: 1 }] }, { x: xAxis('Dose', 'mg') });
    const { only, remarks } = exportOf(projectOf(dated, doses), 'nonmem');
    expect(only('ID TIME')).toEqual(['1,0', '1,48', '2,-0.5']);
    expect(remarks.join(' ')).toMatch(/hours since.*none of time.*negative.*“TIME” mixes h and mg/);
  });
});
