// The processor time of `plotsnap digitize` on crowded charts, against that of an earlier release, which is built here.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from 'd3-array';
import { crowdedChart, CROWDS } from './charts/crowded.js';

/** The last release that found series without the networks. */
const RELEASE = 'f5bd325';
const SAY_TIME = `data:text/javascript,process.on('exit', () => console.error(Object.values(process.cpuUsage()).reduce((a, b) => a + b)))`;

function build(folder) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'ignore' });
  execFileSync('git', ['archive', '--output', join(folder, 'release.tar'), RELEASE]);
  run('tar', '-xf', 'release.tar');
  run('npm', 'ci', '--ignore-scripts');
  run('npx', 'vite', 'build', '-c', 'vite.cli.config.ts');
}

function digitize(root, file) {
  const args = ['--import', SAY_TIME, join(root, 'dist/cli/plotsnap.js'), 'digitize', file, '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${root} gave no series, so its time means nothing: ${stderr}`);
  return { seconds: Number(stderr.trim().split('\n').at(-1)) / 1e6, series: JSON.parse(stdout).series.length };
}

const folder = mkdtempSync(join(tmpdir(), 'plotsnap-bench-'));
try {
  build(folder);
  const results = [];
  for (const name of Object.keys(CROWDS)) {
    const file = join(folder, 'chart.jpg');
    writeFileSync(file, await crowdedChart(name));
    results.push({ name, then: digitize(folder, file), now: digitize('.', file) });
  }
  console.table(
    results.map(({ name, then, now }) => ({
      chart: name,
      [`${RELEASE}, s`]: Number(then.seconds.toFixed(1)),
      'its series': then.series,
      'now, s': Number(now.seconds.toFixed(1)),
      series: now.series,
    })),
  );
  const ratio = sum(results, ({ now }) => now.seconds) / sum(results, ({ then }) => then.seconds);
  console.log(`A whole figure takes ${ratio.toFixed(2)} of the time of ${RELEASE}.`);
} finally {
  rmSync(folder, { recursive: true });
}
