// How many series of fresh charts from the gallery the built command line finds. The options are in docs/gallery.md.
import { execFile, spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { groups } from 'd3-array';
import pLimit from 'p-limit';
import { judge } from './gallery/judge.js';
import { drawFailures } from './gallery/overlay.js';

// Training takes the seeds below these.
const FRESH_SEEDS = [1_000_000_000, 2_000_000_000];
const NOT_SURE_ENOUGH = 3;

const options = new Command('npm run bench gallery --')
  .option('--first <seed>', 'the first seed; a fresh one if left out')
  .option('--count <charts>', 'how many charts to draw', '100')
  .option('--only <pattern>', 'a pattern that “PROGRAM KIND STYLE” must match', '')
  .addOption(
    new Option('--as <form>', 'what Plotsnap is given').choices(['clean', 'worn', 'pdf', 'svg']).default('clean'),
  )
  .option('--keep <folder>', 'keeps the charts, in a new folder within this one, and draws their failures')
  .parse()
  .opts();

function drawCharts(folder, first) {
  const images = options.as === 'worn' ? 'worn' : 'clean';
  const args = ['--first', first, '--count', options.count, `--only=${options.only}`, '--images', images];
  const { status } = spawnSync('python', ['-m', 'model.gallery.draw', folder, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
  const seeds = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return seeds.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
}

function digitize(file) {
  const args = ['dist/cli/plotsnap.js', 'digitize', file, '--format', 'json'];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { maxBuffer: Infinity }, (error, output, remarks) => {
      const remark = remarks.trim().split('\n').at(-1);
      if (error && error.code !== NOT_SURE_ENOUGH) {
        console.error(`The command line failed on ${file}: ${remark}`);
        process.exitCode = 1;
      }
      resolve({ result: output ? JSON.parse(output) : {}, remark });
    });
  });
}

async function score(truth, folder) {
  const path = (ending) => join(folder, `${truth.seed}.${ending}`);
  const isVector = ['pdf', 'svg'].includes(options.as);
  const side = Math.max(truth.width, truth.height);
  // As docs/command-line.md says of pages.
  const pixelsPerUnit = isVector ? Math.min(3200, Math.max(1500, 3 * side)) / side : truth.pixels_per_unit;
  const { result, remark } = await digitize(path(isVector ? options.as : 'png'));
  const verdicts = judge(truth, result, pixelsPerUnit);
  const failures = verdicts.filter(({ isGood }) => !isGood);
  if (options.keep && failures.length > 0) {
    await drawFailures({ image: path('png'), truth, verdicts, pixelsPerUnit }, path('failures.png'));
    const faults = result.series ? failures.map(describe).join('; ') : remark;
    console.log(`${truth.seed} ${truth.program} ${truth.kind} ${truth.style}: ${faults}`);
  }
  return { truth, verdicts };
}

const percent = (share) => `${Math.round(100 * share)}%`;
const outOf = (part, whole) =>
  whole.length > 0 ? `${part.length}/${whole.length} ${percent(part.length / whole.length)}` : '';

function describe({ wanted, given, found, right, isOnAxes, isWrong }) {
  if (!given) return `${wanted.kind} missing`;
  const fault = wanted
    ? `${wanted.kind} ${percent(found)} found, ${percent(right)} right${isOnAxes ? '' : ', on wrong axes'}`
    : `${given.kind} extra`;
  return isWrong ? `${fault} (no warning)` : fault;
}

function summary(charts) {
  const verdicts = charts.flatMap((chart) => chart.verdicts);
  const [wanted, good, vouchedFor, wrong] = ['wanted', 'isGood', 'isVouchedFor', 'isWrong'].map((field) =>
    verdicts.filter((verdict) => verdict[field]),
  );
  const whole = charts.filter((chart) => chart.verdicts.every((one) => (one.wanted ? one.isGood : !one.isWrong)));
  return {
    'good series': outOf(good, wanted),
    'wrong without a warning': outOf(wrong, vouchedFor),
    'charts wholly right': outOf(whole, charts),
  };
}

if (spawnSync('python', ['-c', 'import model.gallery.programs']).status !== 0) {
  console.log('Skipped: the `python` on the PATH lacks the plotting programs. docs/gallery.md says how to get them.');
  process.exit();
}
if (options.keep) mkdirSync(options.keep, { recursive: true });
const folder = mkdtempSync(join(options.keep ?? tmpdir(), 'gallery-'));
if (!options.keep) process.on('exit', () => rmSync(folder, { recursive: true }));
const first = options.first ?? String(randomInt(...FRESH_SEEDS));
console.log(`From seed ${first}, as ${options.as}${options.keep ? `, in ${folder}` : ''}`);

const inTurn = pLimit(availableParallelism());
const charts = await Promise.all(drawCharts(folder, first).map((truth) => inTurn(() => score(truth, folder))));
const by = (name) => groups(charts, ({ truth }) => name(truth)).sort(([a], [b]) => a.localeCompare(b));
for (const rows of [
  by(({ kind }) => kind),
  by(({ program }) => program),
  [...by(({ style }) => `${style} style`), ['all', charts]],
]) {
  console.table(Object.fromEntries(rows.map(([name, own]) => [name, summary(own)])));
}
