// The processor time and the memory of `plotsnap digitize`, a process for each file, against those of the last release.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { max, mean, sum } from 'd3-array';
import { findChromium } from '../scripts/find-browser.js';
import { crowdedChart, CROWDS } from './charts/crowded.js';
import { draw } from './charts/draw.js';
import { CLASSES } from './charts/invent.js';
import { builtRelease, RELEASE } from './release.js';

const SAY_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const folder = mkdtempSync(join(tmpdir(), 'plotsnap-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function saved(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** One chart of each class, as a PNG and printed to a PDF, and the crowded ones. */
async function drawFiles() {
  const [images, pdfs, crowded] = [[], [], []];
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage();
  for (const name of Object.keys(CLASSES)) {
    const { svg, png } = await draw(name, 1);
    await page.setContent(`<body style="margin: 0; line-height: 0">${svg}`);
    const { width, height } = await page.locator('svg').boundingBox();
    images.push(saved(`${name}.png`, png));
    pdfs.push(saved(`${name}.pdf`, await page.pdf({ width: width + 2, height: height + 2 })));
  }
  await browser.close();
  for (const name of Object.keys(CROWDS)) crowded.push(saved(`${name}.jpg`, await crowdedChart(name)));
  return { images, pdfs, crowded };
}

function digitize(root, file, runtime) {
  const args = ['--import', SAY_USAGE, join(root, 'dist/cli/plotsnap.js'), 'digitize', file, '--format', 'json'];
  const options = { encoding: 'utf8', maxBuffer: 1 << 28, env: { ...process.env, PLOTSNAP_RUNTIME: runtime } };
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  if (!stdout) throw new Error(`${root} gave no series for ${file}, so its time means nothing: ${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, ...JSON.parse(stdout) };
}

const release = builtRelease();
const rows = {};
for (const [kind, files] of Object.entries(await drawFiles())) {
  const runs = files.map((file) => ({
    then: digitize(release, file),
    checkout: digitize('.', file, 'native'),
    'plain install': digitize('.', file, 'wasm'),
  }));
  const total = (build, of) => sum(runs, (run) => of(run[build]));
  const peak = (build) => max(runs, (run) => run[build].megabytes);
  for (const build of ['checkout', 'plain install']) {
    rows[`${kind}, ${build}`] = {
      [`${RELEASE}, s`]: Number(mean(runs, ({ then }) => then.seconds).toFixed(2)),
      'now, s': Number(mean(runs, (run) => run[build].seconds).toFixed(2)),
      time: Number((total(build, ({ seconds }) => seconds) / total('then', ({ seconds }) => seconds)).toFixed(2)),
      'peak memory': Number((peak(build) / peak('then')).toFixed(2)),
      'series then': total('then', ({ series }) => series.length),
      now: total(build, ({ series }) => series.length),
    };
  }
}
console.table(rows);
