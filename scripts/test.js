// Every check. Two lanes run side by side: the tests, and at a low priority the checks that have no time-outs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { constants, setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';

const packed = mkdtempSync(join(tmpdir(), 'plotsnap-pack-'));
process.on('exit', () => rmSync(packed, { recursive: true }));

/** @type {string[]} */
const summary = [];

/**
 * Tells whether it passed. The output of a stage in the background is held back until it ends.
 * @param {string} name
 * @param {string} command
 */
async function stage(name, command, isBackground = false) {
  const start = performance.now();
  // Through a shell, because npm and npx are batch files on Windows.
  const child = spawn(command, { shell: true, stdio: isBackground ? ['ignore', 'pipe', 'pipe'] : 'inherit' });
  if (isBackground && child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += String(text)));
  const [code] = await once(child, 'close');
  process.stdout.write(output);
  summary.push(`${code === 0 ? 'passed' : 'FAILED'}  ${name}, ${Math.round((performance.now() - start) / 1000)} s`);
  if (code !== 0) process.exitCode = 1;
  return code === 0;
}

// Packing builds.
const built = stage('build', `npm pack --silent --pack-destination "${packed}"`);

async function tests() {
  if (!(await built)) return;
  await stage('Vitest', 'npx vitest run');
  await stage('Playwright', 'npx playwright test');
}

async function checks() {
  await stage('lint', 'npm run --silent lint', true);
  await stage('types', 'npm run --silent typecheck', true);
  if (await built)
    await stage('install', `node scripts/check-install.js "${join(packed, readdirSync(packed)[0])}"`, true);
}

await Promise.all([tests(), checks()]);
console.log(`\n${summary.join('\n')}`);
