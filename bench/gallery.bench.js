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
import { digitizeWith, shippedMaps, substituteMaps } from './gallery/other-maps.js';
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
  .option('--maps <folder>', 'also runs the search on the recogniser and the identity network in this folder')
  .parse()
  .opts();
const isVector = ['pdf', 'svg'].includes(options.as);
if (options.maps && isVector) {
  console.error('--maps needs images: use --as clean or --as worn.');
  process.exit(2);
}

function python(module, ...args) {
  if (spawnSync('python', ['-m', module, ...args], { stdio: 'inherit' }).status !== 0) process.exit(1);
}

function drawCharts(folder, first) {
  const images = options.as === 'worn' ? 'worn' : 'clean';
  const args = ['--first', first, '--count', options.count, `--only=${options.only}`, '--images', images];
  python('model.gallery.draw', folder, ...args);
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
  const side = Math.max(truth.width, truth.height);
  // As docs/command-line.md says of pages.
  const pixelsPerUnit = isVector ? Math.min(3200, Math.max(1500, 3 * side)) / side : truth.pixels_per_unit;
  const { result, remark } = await (otherMaps
    ? digitizeWith(shippedMaps, path('png'))
    : digitize(path(isVector ? options.as : 'png')));
  const verdicts = judge(truth, result, pixelsPerUnit);
  const failures = verdicts.filter(({ isGood }) => !isGood);
  if (options.keep && failures.length > 0) {
    await drawFailures({ image: path('png'), truth, verdicts, pixelsPerUnit }, path('failures.png'));
    const faults = result.series ? failures.map(describe).join('; ') : remark;
    console.log(`${truth.seed} ${truth.program} ${truth.kind} ${truth.style}: ${faults}`);
  }
  const other = otherMaps && (await digitizeWith(otherMaps, path('png')));
  return { truth, verdicts, others: other && judge(truth, other.result, pixelsPerUnit) };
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

/** The verdicts on wanted series come first, and in one order. */
function comparison(charts) {
  const series = charts.flatMap(({ verdicts, others }) =>
    verdicts.filter(({ wanted }) => wanted).map(({ isGood }, index) => ({ isGood, other: others[index].isGood })),
  );
  const failing = series.filter(({ isGood }) => !isGood);
  const [good, mended] = [series, failing].map((some) => some.filter(({ other }) => other));
  return {
    'fail today': outOf(failing, series),
    'of those, good on the other maps': outOf(mended, failing),
    'good on the other maps': outOf(good, series),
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

const otherMaps = options.maps && (await substituteMaps(options.maps));
const inTurn = pLimit(otherMaps ? 1 : availableParallelism());
const charts = await Promise.all(drawCharts(folder, first).map((truth) => inTurn(() => score(truth, folder))));
const by = (name) => groups(charts, ({ truth }) => name(truth)).sort(([a], [b]) => a.localeCompare(b));
for (const rows of [
  by(({ kind }) => kind),
  by(({ program }) => program),
  [...by(({ style }) => `${style} style`), ['all', charts]],
]) {
  for (const table of otherMaps ? [summary, comparison] : [summary])
    console.table(Object.fromEntries(rows.map(([name, own]) => [name, table(own)])));
}
