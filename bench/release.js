// The last release, built in a folder of its own, so that it and the checkout are measured in one run.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const RELEASE = '0f92263';

/** Gives its root. RELEASE_ROOT names a checkout of it that is built already. */
export function builtRelease() {
  if (process.env.RELEASE_ROOT) return process.env.RELEASE_ROOT;
  const root = mkdtempSync(join(tmpdir(), 'plotsnap-release-'));
  process.on('exit', () => rmSync(root, { recursive: true }));
  const run = (command, ...args) => execFileSync(command, args, { cwd: root, stdio: 'ignore' });
  execFileSync('git', ['archive', '--output', join(root, 'release.tar'), RELEASE]);
  run('tar', '-xf', 'release.tar');
  run('npm', 'ci', '--ignore-scripts');
  run('npx', 'vite', 'build');
  run('npx', 'vite', 'build', '-c', 'vite.cli.config.ts');
  return root;
}
