// The built command line, as a script would call it.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { SAMPLES } from '../../scripts/sample-charts.js';
import { writeProjectFile } from '../../src/formats/project-file.ts';
import { ARRHENIUS, celsiusAt, XS } from '../arrhenius.ts';
import { marks } from '../axes-cases.ts';
import { ENCODINGS, pngClaiming } from '../images.ts';
import { line } from '../marks.ts';
import { A4, CAPTIONS, paper, prose, RISE } from '../paper.ts';
import { frame, lockedPdf, path, pdfOf, text } from '../pdf.ts';
import { projectWith, withFound } from '../projects.ts';
import { ARMS, meansPage, survivalPage } from '../studies.ts';
import { wpdTar } from '../wpd.ts';

const BIN = resolve('dist/cli/plotsnap.js');
const SAMPLE = resolve('src/app/samples/time-course.png');
const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8' });

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

const AXES = file(
  'axes.json',
  JSON.stringify({ x: marks([150, 740, 0], [1130, 740, 25]), y: marks([150, 740, 0], [150, 100, 100]) }),
);
const CLICK = ['--axes', AXES, '--at', '463.6,368.8'];

describe('digitize', () => {
  test('--second-x adds the top scale as a column, and says so where there is none', () => {
    const name = file('arrhenius.pdf', pdfOf([ARRHENIUS]));
    const [header, ...lines] = run('digitize', name, '--second-x').stdout.trim().split(/\r?\n/);
    expect(header.split(',').at(-1)).toBe('Temperature (°C)');
    expect(lines.map((each) => Number(each.split(',').at(-1)))).toEqual(
      XS.map((x) => expect.closeTo(celsiusAt(x), -0.3)),
    );
    expect(lines[0]).toMatch(/,315\.\d{1,3}$/);
    expect(run('digitize', name).stdout).not.toContain('Temperature');
    expect(run('digitize', SAMPLE, '--second-x').stderr).toContain('has no second X scale that could be read');
    expect(run('digitize', name, '--second-x', '--axes', 'pixels').stderr).toContain('have no second X scale');
  });

  test('needs nothing but the chart', () => {
    const { xs, series } = SAMPLES['time-course'];
    const { stdout, status } = run('digitize', SAMPLE, '--snap-x', xs.join(';'), '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).series).toMatchObject(
      Object.entries(series).map(([name, ys]) => ({
        name,
        kind: 'markers',
        points: xs.map((x, k) => ({ x, y: expect.closeTo(ys[k], 0.8) })),
      })),
    );
  });

  test('a second Y axis is axes of its own', () => {
    const { series, allAxes } = JSON.parse(
      run('digitize', resolve('tests/fixtures/figures/second-y.png'), '--format', 'json').stdout,
    );
    expect(series.map(({ axesIndex, points }) => [allAxes[axesIndex].y.title, points[0].y])).toEqual([
      ['Yield', expect.closeTo(24.723, 0)],
      ['Loss', expect.closeTo(0.386, 2)],
    ]);
  });

  test('a panel that cannot be read is named, and the others are written', () => {
    const panel = (shift, y) =>
      `q 0.5 0 0 0.5 ${shift} 80 cm ${frame({ y })} 1 0 0 RG 2 w ${path([
        [0.1, 0.2],
        [0.5, 0.7],
        [0.9, 0.4],
      ])} S Q`;
    const page = pdfOf([`${panel(0)} ${panel(195, ['0', '70', '20', '300', '45', '510'])}`]);
    const { stdout, stderr, status } = run('digitize', file('panels.pdf', page), '--format', 'json');
    expect([status, JSON.parse(stdout).series.map(({ points }) => points[0].y)]).toEqual([3, [expect.closeTo(20, 2)]]);
    expect(stderr).toMatch(/Plot 2 is left out\. The Y labels do not agree/);
  });

  test('--snap-x auto takes the X values of the points, and says them', () => {
    const { xs } = SAMPLES['time-course'];
    const { stdout, stderr } = run('digitize', SAMPLE, ...CLICK, '--snap-x', 'auto', '--format', 'json');
    expect(JSON.parse(stdout).series[0].points.map(({ x }) => x)).toEqual(xs);
    expect(stderr).toContain(`X values from the points: ${xs.join(', ')}.`);
  });

  test('a curve is read at the ticks up to its ends, and at Y values; what it lacks is said', () => {
    const chart = resolve('tests/fixtures/snapping/curve-ends.png');
    const { stdout, stderr, status } = run(
      'digitize',
      chart,
      '--snap-x',
      'auto',
      '--snap-y',
      '5, 9',
      '--format',
      'json',
    );
    const { points } = JSON.parse(stdout).series[0];
    expect(points.map(({ x }) => x)).toEqual([0, 2, 4, 6, expect.closeTo(6.12, 1), 8, 10]);
    expect([points[0], points[4]]).toMatchObject([{ y: expect.closeTo(7.104, 1) }, { y: 5, readAt: 'y' }]);
    expect([status, stderr]).toEqual([0, expect.stringContaining('“Series 1” does not reach Y = 9.')]);
    expect(run('digitize', SAMPLE, ...CLICK, '--snap-y', 'half')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--snap-y cannot be read.'),
    });
  });

  test('reads a page of a PDF from its paths', () => {
    const pdf = file(
      'paper.pdf',
      pdfOf([
        '',
        `${frame()} ${path([
          [0, 0.1],
          [1, 0.9],
        ])} S`,
      ]),
    );
    expect(run('digitize', pdf, '--page', '2', '--snap-x', '5').stdout).toMatch(
      /^series,Time \(h\),Yield\r\nSeries 1,5,50\.00+\r\n$/,
    );
  });

  test('--page all gives every chart of a paper, by its number and with its caption', async () => {
    const { stdout, status } = run('digitize', file('paper.pdf', await paper()), '--page', 'all', '--format', 'json');
    const { allAxes, series } = JSON.parse(stdout);
    expect(allAxes).toMatchObject(
      CAPTIONS.map((caption, k) => ({ figure: `Figure ${k + 1}`, caption, page: k < 2 ? 2 : 3 })),
    );
    expect(series.map(({ kind, axesIndex, points }) => [kind, axesIndex, points.length])).toEqual([
      ['curve', 0, 3],
      ['bars', 1, 3],
      ['markers', 2, 5],
    ]);
    expect(status).toBe(0);
    expect(run('digitize', 'paper.pdf', '--page', 'all', '--plot', '1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot go with --page all'),
    });
    expect(run('digitize', file('blank.pdf', pdfOf(['', ''])), '--page', 'all')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('No chart could be read'),
    });
  });

  test('--page all makes a figure of each panel that has a letter', () => {
    const panels = ['A', 'B'].map((letter, k) => {
      const drawn = `${frame()} ${text(letter, 30, 268, { size: 16 })} ${line(
        RISE.map(([u, v]) => [u, v / (k + 1)]),
        '0.8 0 0 RG 1.5 w',
      )}`;
      return `q 0.65 0 0 0.65 ${40 + 255 * k} 560 cm ${drawn} Q`;
    });
    const page = [...panels, text('Figure 3. Yield in two vessels.', 70, 555, { size: 9 }), prose(530, 10)].join(' ');
    const { stdout } = run(
      'digitize',
      file('panels.pdf', pdfOf([page], { size: A4 })),
      '--page',
      'all',
      '--format',
      'json',
    );
    const { allAxes, series } = JSON.parse(stdout);
    expect(allAxes).toMatchObject(
      ['A', 'B'].map((letter) => ({ figure: `Figure 3${letter}`, caption: 'Yield in two vessels.' })),
    );
    expect(series.map(({ points }) => points.at(-1).y)).toEqual([expect.closeTo(80, 2), expect.closeTo(40, 2)]);
  });

  test('in a batch, a bad file stops no other', () => {
    mkdirSync(join(folder, 'out'));
    const { status, stderr } = run('digitize', file('bad.png', 'no image'), SAMPLE, ...CLICK, '--out', 'out');
    expect([status, readdirSync(join(folder, 'out'))]).toEqual([1, ['time-course.csv']]);
    expect(stderr).toMatch(/^\[1\/2\] bad\.png: It is neither.*\n\[2\/2\] .*1 series\n$/);
    expect(readFileSync(join(folder, 'out/time-course.csv'), 'utf8').trim().split('\n')).toHaveLength(8);
  });
});

describe('studies', () => {
  test('digitize takes what the figure says of its error bars, unless it is overruled', () => {
    const page = file('means.pdf', pdfOf([meansPage()]));
    const stated = run('digitize', page, '--summary', '--snap-x', '2..8');
    expect(stated.stdout).toContain('\nmeans,Plot 1,Drug (n = 16),2,20.00,20.00,16,SE,0\r');
    expect(stated.stderr).toContain('taken as SE, from the plot, “Mean ± SEM”');
    const { series } = JSON.parse(
      run('digitize', page, '--error-bars', 'ci95', '--n', '5,9', '--format', 'json').stdout,
    );
    expect(series.map(({ points: [{ sd, n }] }) => [sd, n])).toEqual([
      [expect.closeTo(4.027), 5],
      [expect.closeTo(5.204), 9],
    ]);
    expect(run('digitize', page, '--n', '5,9,9')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--n has 3 numbers'),
    });
    expect(run('digitize', page, '--format', 'report').stdout).toMatch(
      /SHA-256 <code>[\da-f]{64}<.*base64,iVBOR.*read automatically/s,
    );
  });

  test('patients takes its numbers at risk from the figure, or from a file', () => {
    const { patients } = JSON.parse(
      run('patients', file('km.pdf', pdfOf([survivalPage()])), '--format', 'json').stdout,
    );
    const tally = (all) => [all.length, all.filter(({ event }) => event).length];
    expect(ARMS.map(({ name }) => tally(patients.filter(({ arm }) => arm === name)))).toEqual(
      ARMS.map((arm) => tally(arm.patients)),
    );
    const bare = file('bare.pdf', pdfOf([survivalPage({ hasTable: false })]));
    expect(run('patients', bare)).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining('Give them with --at-risk'),
    });
    expect(
      run('patients', bare, '--at-risk', file('n.csv', 'time,0\nDrug,80\nPlacebo,90')).stdout.match(
        /^(arm,time,event|Drug,.*)\r$/gm,
      ),
    ).toHaveLength(81);
    expect(run('patients', bare, '--at-risk', file('wrong.csv', 'time,0,8\nDrug,80,60\nPlacebo,90,85'))).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('“Placebo”: Between 0 and 8 the curve falls'),
    });
  });
});

test('calibrate prints axes that digitize takes', () => {
  const read = file('read.json', run('calibrate', SAMPLE).stdout);
  expect(run('digitize', SAMPLE, '--axes', read, '--at', '463.6,368.8', '--snap-x', '0..24').stdout).toMatch(
    /\nSeries 1,8,(58\.0|57\.9)/,
  );
});

test('export takes a WebPlotDigitizer project, and the format from the name of --out', () => {
  expect(run('export', file('old.tar', wpdTar(readFileSync(SAMPLE))), '--out', 'old.tsv').status).toBe(0);
  expect(readFileSync(join(folder, 'old.tsv'), 'utf8')).toMatch(
    /^series\tx\ty\tlabel\r\nTreated\t12\.50+\t50\.0+\tpeak/,
  );
});

describe('a series that is not sure', () => {
  const doubts = [{ reason: 'It lies on text.', at: { px: 300, py: 200 } }];
  const unsure = withFound(projectWith(), { name: 'Shaky', points: [[300, 200]], doubts });
  const both = file('both.plotsnap', writeProjectFile(withFound(unsure, { name: 'Firm', points: [[400, 300]] })));

  test('is written, with its doubts on standard error', () => {
    const { stdout, stderr, status } = run('export', both);
    expect([status, stdout]).toEqual([0, expect.stringContaining('Shaky')]);
    expect(stderr).toBe('chart: “Shaky” is not sure. At pixel 300,200: It lies on text.\n');
  });

  test('is left out and named by --sure-only; --doubtful gives its column with no doubtful point', () => {
    const { stdout, stderr, status } = run('export', both, '--sure-only', '--doubtful');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^series,x,y,doubtful\r\nFirm,[\d.]+,[\d.]+,0\s*$/)]);
    expect(stderr).toBe('chart: Left out “Shaky”, which is not sure. At pixel 300,200: It lies on text.\n');
  });

  test('leaves --sure-only nothing to write', () => {
    const { stdout, stderr, status } = run('export', file('unsure.plotsnap', writeProjectFile(unsure)), '--sure-only');
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toContain('unsure.plotsnap: No series is sure.');
  });
});

test('an input is never overwritten, by any name, and a failure leaves the old output', () => {
  const input = file('mine.png', readFileSync(SAMPLE));
  symlinkSync(input, join(folder, 'link.csv'));
  expect([input, 'link.csv', AXES].map((out) => run('digitize', input, ...CLICK, '--out', out).status)).toEqual([
    2, 2, 2,
  ]);
  expect(readFileSync(join(folder, input)).equals(readFileSync(SAMPLE))).toBe(true);
  expect(run('digitize', 'missing.png', '--out', file('kept.csv', 'old')).status).toBe(1);
  expect(readFileSync(join(folder, 'kept.csv'), 'utf8')).toBe('old');
});

const newer = zipSync({ 'project.json': strToU8('{"format":"plotsnap","version":99}') });

test.each([
  [1, 'missing.png: No such file', ['digitize', 'missing.png']],
  [1, 'The file is empty', ['calibrate', file('empty.png', '')]],
  [1, 'protected by a password', ['digitize', file('locked.pdf', lockedPdf())]],
  [1, 'newer Plotsnap, in format 99', ['export', file('newer.plotsnap', newer)]],
  [1, 'not a project', ['export', SAMPLE]],
  [2, 'unknown option', ['digitize', SAMPLE, '--colour']],
  [2, 'Give pixels as X,Y', ['digitize', SAMPLE, '--at', '12']],
  [2, 'lies outside the figure', ['digitize', SAMPLE, '--axes', 'pixels', '--at', '5000,1']],
  [2, '--snap-x cannot be read', ['digitize', SAMPLE, ...CLICK, '--snap-x', 'often']],
  [3, 'No series found at 900,600', ['digitize', SAMPLE, '--axes', 'pixels', '--at', '900,600']],
  [3, 'No X and Y axes were found', ['calibrate', file('square.png', await ENCODINGS.PNG())]],
  [
    3,
    'do not agree on one scale',
    ['digitize', file('broken.pdf', pdfOf([frame({ y: ['0', '10', '20', '500', '510'] })]))],
  ],
])('exit %i: %s', (code, message, args) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout, stderr }).toEqual({ status: code, stdout: '', stderr: expect.stringContaining(message) });
});

test('what is past a limit is refused within 200 MB of memory', async () => {
  truncateSync(join(folder, file('huge.png', '')), 600e6);
  const bomb = Buffer.from(zipSync({ 'project.json': randomBytes(1e6) }));
  bomb.writeUInt32LE(8e8, bomb.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  const reportsPeak = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  for (const [cause, ...args] of [
    ['the limit is 500 MB', 'digitize', 'huge.png'],
    ['the limit is 100 megapixels', 'digitize', file('vast.png', await pngClaiming(60_000, 60_000))],
    ['the limit is 750 MB', 'export', file('bomb.plotsnap', bomb)],
  ]) {
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=64', '--import', reportsPeak, BIN, ...args],
      { cwd: folder, encoding: 'utf8' },
    );
    expect(stderr).toContain(cause);
    expect(Number(stdout)).toBeLessThan(200_000);
  }
});

test('the server answers on 127.0.0.1, with the app and nothing else', async () => {
  const server = spawn(process.execPath, [BIN, '--port', '0']);
  try {
    const { hostname, port } = new URL(String(await once(server.stdout, 'data')));
    const answer = async (target) =>
      (await once(get({ hostname, port, path: target, agent: false }), 'response'))[0].resume();
    const page = await answer('/');
    expect([hostname, page.statusCode]).toEqual(['127.0.0.1', 200]);
    expect(page.headers['content-security-policy']).toContain("default-src 'none'");
    for (const target of ['/../cli/plotsnap.js', '/%2e%2e/%2e%2e/package.json'])
      expect((await answer(target)).statusCode).toBe(404);
  } finally {
    server.kill();
  }
});
