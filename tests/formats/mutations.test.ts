// Whatever is done to a file or typed into a field, the result is whole, or a clear refusal.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { parseDateList } from '../../src/core/text/parse-date-list.ts';
import { parseDate } from '../../src/core/text/parse-date.ts';
import { parseList } from '../../src/core/text/parse-list.ts';
import { parseNumber } from '../../src/core/text/parse-number.ts';
import { jsonText } from '../../src/formats/export/json.ts';
import { FileError } from '../../src/formats/file-error.ts';
import { readProjectFile, writeProjectFile } from '../../src/formats/project-file.ts';
import { readJsonExport } from '../../src/formats/reopen/json.ts';
import { DEFAULT_SHEET_OPTIONS, sheetOf } from '../../src/formats/sheet.ts';
import { readTable } from '../../src/formats/table/read.ts';
import { seriesInTable } from '../../src/formats/table/series.ts';
import { readWpdProject } from '../../src/formats/wpd/read.ts';
import { firstTable, projectWith } from '../projects.ts';
import { wpdDocument } from '../wpd.ts';

const FILE = new Uint8Array(readFileSync('tests/fixtures/format-2.plotsnap'));

/** Undefined for a refusal. */
function opened(open) {
  try {
    return open();
  } catch (error) {
    expect(error).toBeInstanceOf(FileError);
    expect(error.message).toMatch(/^[A-Z“].{10,}\.$/s);
    return undefined;
  }
}

function expectUsable(project) {
  const cells = sheetOf(tablesOf(project), DEFAULT_SHEET_OPTIONS).flat();
  expect(cells.filter((cell) => cell?.number && !Number.isFinite(Number(cell.number)))).toEqual([]);
  expect(readProjectFile(writeProjectFile(project)).figures).toHaveLength(project.figures.length);
}

const pathsIn = (value) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
    : [];

function mutationsOf(document) {
  const odd = fc.oneof(
    fc.constantFrom(undefined, null, 0, -1, 1e308, 1e-320, '', 'log', 'polar', [], {}, true),
    fc.jsonValue({ maxDepth: 1 }),
  );
  return fc.tuple(fc.constantFrom(...pathsIn(document)), odd).map(([path, value]) => {
    const copy = structuredClone(document);
    path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
    return strToU8(JSON.stringify(copy));
  });
}

test('a JSON export with any one value changed opens whole, or is refused', () => {
  const project = readProjectFile(FILE);
  fc.assert(
    fc.property(mutationsOf(JSON.parse(jsonText({ project, tables: tablesOf(project) }))), (bytes) => {
      const read = opened(() => readJsonExport(bytes, 'a.json'));
      if (read) expectUsable(read.project);
    }),
    { numRuns: 600 },
  );
});

test('a changed or missing byte never changes the numbers unnoticed', () => {
  const whole = readProjectFile(FILE).figures;
  fc.assert(
    fc.property(fc.nat(FILE.length - 1), fc.nat(255), fc.boolean(), (at, byte, cuts) => {
      expect(opened(() => readProjectFile(cuts ? FILE.slice(0, at) : FILE.with(at, byte)))?.figures ?? whole).toEqual(
        whole,
      );
    }),
    { numRuns: 500 },
  );
});

test('any field of a project may be anything', () => {
  const members = unzipSync(FILE);
  fc.assert(
    fc.property(mutationsOf(JSON.parse(strFromU8(members['project.json']))), (json) => {
      const project = opened(() => readProjectFile(zipSync({ ...members, 'project.json': json }, { level: 0 })));
      if (project) expectUsable(project);
    }),
    { numRuns: 600 },
  );
});

test('any field of a WebPlotDigitizer project may be anything', () => {
  fc.assert(
    fc.property(mutationsOf(wpdDocument()), (json) => {
      const read = opened(() => readWpdProject(json, 'old.json'));
      if (read) expectUsable(read.project);
    }),
    { numRuns: 600 },
  );
});

test('any typed text gives finite values or a sentence', () => {
  const { axes, calibration } = firstTable(projectWith());
  const pieces = [
    '#',
    '0',
    '1',
    '12',
    '2020',
    '999',
    '.',
    ',',
    ';',
    ' ',
    '\n',
    '\t',
    '-',
    '..',
    ':',
    '/',
    'e',
    '^',
    '×10',
    ' step ',
    'month',
    'Mar',
    '%',
    '"',
    'x',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 9 }), (typed) => {
      const text = typed.join('');
      for (const { value, error } of [parseNumber, parseDate, parseList, parseDateList].map((parse) => parse(text))) {
        if (error === undefined) expect([value.values ?? value].flat().every(Number.isFinite)).toBe(true);
        else expect(error).toMatch(/\.$/);
      }
      opened(() => seriesInTable(readTable(text, { axes, figureName: 'chart' }), axes, calibration));
    }),
    { numRuns: 1500 },
  );
});
