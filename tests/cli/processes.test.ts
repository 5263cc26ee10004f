// The command line as a process: its runtimes, its time limit, its output and its children.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const BIN = resolve('dist/cli/plotsnap.js');
const [CHART, CURVES] = ['charts/error-bars', 'figures/many-curves'].map((name) =>
  resolve(`tests/fixtures/${name}.png`),
);
const PROJECT = resolve('tests/fixtures/format-3.plotsnap');
const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (args, env = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env } });
const isLinux = process.platform === 'linux';

test('both runtimes give the same series, and neither keeps a record of its use', () => {
  const home = join(folder, 'home');
  mkdirSync(home);
  const [native, wasm] = ['native', 'wasm'].map((name) => {
    const env = { PLOTSNAP_RUNTIME: name, HOME: home, XDG_CACHE_HOME: home, TMPDIR: home };
    return JSON.parse(run(['digitize', CHART, '--format', 'json'], env).stdout).series;
  });
  const about = ({ px, py }) => ({ px: expect.closeTo(px, 1), py: expect.closeTo(py, 1) });
  expect(native.length).toBeGreaterThan(0);
  expect(wasm).toMatchObject(native.map(({ name, sure, points }) => ({ name, sure, points: points.map(about) })));
  expect(readdirSync(home)).toEqual([]);
  expect(run(['digitize', CHART], { PLOTSNAP_RUNTIME: 'fast' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('can only be “native” or “wasm”'),
  });
});

test('a figure that is out of time is named, and the batch goes on', () => {
  const { status, stderr } = run(['digitize', CURVES, CHART, '--time-limit', '0.001']);
  expect(status).toBe(3);
  expect(stderr.match(/\.png: The search stopped at its time limit of 0\.001 s\./g)).toHaveLength(2);
  expect(run(['digitize', CHART, '--time-limit', '0']).status).toBe(2);
});

test.each(['nowhere/a.csv', 'nowhere/', `${PROJECT}/a.csv`])('--out %s is refused before any input is read', (out) => {
  const { status, stderr } = run(['digitize', 'missing.png', '--out', out]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Cannot write .*\.\n$/);
});

test.runIf(isLinux).each([
  ['a full disk', '"$@" > /dev/full'],
  ['a limit on the size of files', 'trap "" XFSZ; ulimit -f 1; "$@" > part.json'],
])('output that %s cuts short is a failure', (_, script) => {
  const args = ['-c', script, 'sh', process.execPath, BIN, 'export', PROJECT, '--format', 'json'];
  const { status, stderr } = spawnSync('sh', args, { cwd: folder, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/Cannot write the output\. .*\.\n$/);
});

test.runIf(isLinux)('a child that is deep in a search ends with its parent', async () => {
  // Once the child's own code listens for jobs, this keeps its thread busy for good.
  const endless = `data:text/javascript,setInterval(() => {
    if (process.listenerCount('message')) for (process.send('busy'); ; );
  }, 20)`;
  const parent = `
    const options = { execArgv: ['--import', ${JSON.stringify(endless)}] };
    const child = child_process.fork(${JSON.stringify(resolve('dist/cli/digitizer.js'))}, [process.pid], options);
    child.on('message', () => console.log(String(child.pid)) ?? process.kill(process.pid, 'SIGKILL'));`;
  const { stdout } = spawn(process.execPath, ['-e', parent]);
  const pid = await new Promise((done) => stdout.once('data', (line) => done(Number(line))));
  try {
    await expect.poll(() => existsSync(`/proc/${pid}/fd/0`), { timeout: 30_000 }).toBe(false);
  } finally {
    spawnSync('kill', ['-9', String(pid)]);
  }
});
