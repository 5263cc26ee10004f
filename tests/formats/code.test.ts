// The snippets are run by the programs that they are for, all cases in one run of each.
import { describe, expect, test } from 'vitest';
import { withEachSeries } from '../../src/core/project/series/all-series.ts';
import { changeAxis } from '../../src/core/project/edits/axes.ts';
import { LANGUAGES } from '../../src/formats/code/languages.ts';
import { listingOf } from '../../src/formats/code/listing.ts';
import { findNumpy, findOctave, findPgfplots, findR } from '../programs.ts';
import { axesOf, curvesWith, firstTable, projectWith } from '../projects.ts';

const NAME = 'a "b" \'c\' \\n 50% #1 $x_{2}^~ & µg\r\nquit()\n"""\t`';

const withAxis = (project, name, changes) => changeAxis(axesOf(project).id, name, changes).apply(project);
const withParts = (project, parts) => withEachSeries(project, (series) => ({ ...series, ...parts }));
const of = (points) => ({ series: { [NAME]: points } });
const listing = (project) => listingOf(firstTable(project).series[0], firstTable(project), 10);
const column = (project, name) => listing(project).variables.find((each) => each.name === name).values;

// prettier-ignore
const PROJECTS = {
  unsorted: projectWith(of([[500, 100], [100, 500], [300, 400]])),
  logLog: withAxis(projectWith({ x: [1, 1000], y: [1, 1e4], xScale: 'log', ...of([[100, 500], [500, 100]]) }), 'y', { scale: 'log' }),
  negativeLog: withAxis(projectWith({ y: [-1, -1e4], ...of([[100, 500], [500, 100]]) }), 'y', { scale: 'log' }),
  reciprocal: projectWith({ x: [1, 4], xScale: 'reciprocal', ...of([[100, 500], [700, 200]]) }),
  repeated: projectWith({ snap: '0, 2', ...of([[100, 500], [299, 400], [302, 200]]) }),
  wavering: curvesWith(of([[100, 200], [300.2, 200], [299.8, 400], [500, 400]])),
  gap: curvesWith({ like: { breaks: [2] }, ...of([[100, 500], [200, 400], [400, 200], [500, 100]]) }),
  survival: curvesWith({
    y: [0, 1],
    like: { survival: { kind: 'survival', censorMarks: [], atRisk: [] } },
    ...of([[100, 100], [300, 100], [300, 300], [600, 300]]),
  }),
  dates: projectWith({ x: ['2020-01-01', '2020-01-07'], xScale: 'date', ...of([[500, 100], [100, 500]]) }),
  hours: projectWith({ x: ['08:00', '14:00'], xScale: 'date', ...of([[150, 500], [350, 100]]) }),
  long: curvesWith(of(Array.from({ length: 601 }, (_, k) => [100 + k, 500 - k / 2]))),
  errorBars: withParts(projectWith(of([[300, 300], [200, 400]])), { details: new Map([[0, { yHigh: { px: 300, py: 250 } }]]) }),
  categories: withParts(projectWith({ xScale: 'category', x: ['b}%', NAME], ...of([[700, 100], [100, 300]]) }), { kind: 'bars' }),
  loop: curvesWith(of([[200, 300], [300, 200], [400, 300], [300, 400], [200, 300]])),
};

// prettier-ignore
const EXPECTED = {
  unsorted: [[-1, NaN], [0, 0], [1, 0.5], [3, 2.5], [4, 4], [5, NaN]],
  logLog: [[10, 100], [2, 4]],
  negativeLog: [[2, -100]],
  reciprocal: [[2, 2]],
  repeated: [[1, 1], [2, 2]],
  wavering: [[1.9, 3], [2.1, 1]],
  gap: [[0.5, 0.5], [2, NaN], [3, 3], [3.5, 3.5]],
  survival: [[1.9, 1], [2.1, 0.5], [4.9, 0.5]],
  dates: [['2020-01-02', 1]],
  hours: [[9.5, 2]],
  long: [[3.005, 1.5025]],
  errorBars: [[1.5, 1.5]],
  categories: [],
  loop: [],
};

const RUNS = [
  {
    language: 'NumPy',
    run: findNumpy(),
    value: (at) => `print(float(y_at(${JSON.stringify(at)})))`,
    name: 'print(*name.encode())',
  },
  {
    language: 'R',
    run: findR(),
    value: (at) => `cat(sprintf("%.12g\\n", y_at(${JSON.stringify(at)})))`,
    name: 'cat(as.integer(charToRaw(name))); cat("\\n")',
  },
  {
    language: 'MATLAB',
    run: findOctave(),
    value: (at) => `printf('%.12g\\n', y_at(${at}));`,
    name: "disp(strtrim(sprintf('%d ', double(name))));",
    // Octave has no datetime.
    lacks: 'dates',
  },
];

for (const { language, run, value, name, lacks } of RUNS) {
  test.skipIf(!run)(
    `${language} gives the values between the points, and the name as it was`,
    { timeout: 60_000 },
    () => {
      const cases = Object.keys(PROJECTS).filter((key) => key !== lacks);
      const script = cases.flatMap((key) => [
        LANGUAGES[language](listing(PROJECTS[key])),
        name,
        ...EXPECTED[key].map(([at]) => value(at)),
      ]);
      const lines = run(`${script.join('\n')}\n`).split('\n');
      for (const key of cases) {
        expect(lines.shift(), key).toBe(Buffer.from(NAME).join(' '));
        const values = lines.splice(0, EXPECTED[key].length).map(Number);
        expect(values, key).toEqual(EXPECTED[key].map(([, y]) => (Number.isNaN(y) ? NaN : expect.closeTo(y, 6))));
      }
    },
  );
}

const typeset = findPgfplots();

test.skipIf(!typeset)('LaTeX sets every picture', { timeout: 60_000 }, () => {
  const pictures = Object.values(PROJECTS).map((project) => LANGUAGES.pgfplots(listing(project)));
  const preamble = '\\documentclass{article}\\usepackage{pgfplots}\\pgfplotsset{compat=1.16}';
  const log = typeset(`${preamble}\\begin{document}\n${pictures.join('\\newpage\n')}\\end{document}\n`);
  expect(log).toContain(`(${pictures.length} pages`);
});

describe('the listing', () => {
  test('keeps each error bar with its point', () => {
    expect(column(PROJECTS.errorBars, 'y')).toEqual(['1', '2']);
    expect(column(PROJECTS.errorBars, 'y_high')).toEqual(['', '2.5']);
  });

  test('keeps both points at a repeated X', () => expect(column(PROJECTS.repeated, 'y')).toEqual(['0', '1', '3']));

  test('has categories in their order on the axis, and no interpolation', () => {
    expect(column(PROJECTS.categories, 'label')[0]).toBe('b}%');
    expect(listing(PROJECTS.categories).interpolation).toBeUndefined();
  });

  test('leaves a loop in the order of drawing, and says why it has no interpolation', () => {
    expect(column(PROJECTS.loop, 'x')).toEqual(['1', '2', '3', '2', '1']);
    expect(listing(PROJECTS.loop).notes).toEqual([expect.stringContaining('several Y at one X')]);
  });
});

test('pgfplots gets log axes, error bars, gaps, steps and escaped names', () => {
  const code = (key) => LANGUAGES.pgfplots(listing(PROJECTS[key]));
  expect(code('logLog')).toMatch(/xmode=log,[^]*ymode=log/);
  expect(code('errorBars')).toContain('(2,2) += (0,0.5) -= (0,0)');
  expect(code('gap')).toMatch(/\(1,1\)\s+\(nan,nan\)\s+\(3,3\)/);
  expect(code('survival')).toContain('const plot');
  expect(code('dates')).toMatch(/in days since 2020-01-01[^]*\(4,4\)/);
  expect(code('unsorted')).toContain('\\textbackslash{}n 50\\% \\#1 \\$x\\_\\{2\\}\\textasciicircum{}');
});

test('MATLAB gets doubled quotes, and line breaks by their code', () => {
  expect(LANGUAGES.MATLAB(listing(PROJECTS.unsorted))).toContain(
    `name = ['a "b" ''c'' \\n 50% #1 $x_{2}^~ & µg', char(13), '', char(10), 'quit()`,
  );
});
