import { expect, test } from 'vitest';
import { factorBetween } from '../../../src/core/text/units.ts';

test.each([
  ['ng/ml', 'ng/mL', 1],
  ['hours', 'h', 1],
  ['mcg/mL', 'mg/L', 1],
  ['μg ml⁻¹', 'ug/mL', 1],
  ['µg/mL', 'ng/mL', 1000],
  ['mg/dL', 'g/L', 0.01],
  ['µM', 'mmol/l', 0.001],
  ['mm', 'm', 0.001],
  ['cm²', 'm2', 1e-4],
  ['h', 'min', 60],
  ['weeks', 'd', 7],
  ['years', 'months', 12],
  ['mL/min', 'L/h', 0.06],
  ['mg/kg/d', 'µg kg-1 day-1', 1000],
  ['µg·h/mL', 'ng·min/mL', 60_000],
  ['nmol/mg protein', 'µmol/g protein', 1],
  ['Mg/ha', 'kg ha-1', 1000],
  ['kPa', 'Pa', 1000],
])('one %s in %s is %d', (from, to, factor) => {
  expect(factorBetween(from, to)).toBeCloseTo(factor, 10);
  expect(factorBetween(to, from) * factor).toBeCloseTo(1, 10);
});

test.each([
  ['µmol/L', 'µg/mL'],
  ['mM', 'mm'],
  ['mg/kg', 'mmol/mol'],
  ['mg/kg', 'mg/L'],
  ['m', 'min'],
  ['°C', 'K'],
  ['%', ''],
  ['log ng/mL', 'log µg/mL'],
  ['ng/mL·h', 'ng/mL/min'],
  ['mg/g protein', 'mg/g tissue'],
  ['mg/100 mL', 'mg/mL'],
  ['10^3 cells/mL', 'cells/mL'],
])('%s never converts to %s', (from, to) => {
  expect(factorBetween(from, to)).toBeUndefined();
});
