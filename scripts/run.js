import { spawnSync } from 'node:child_process';

/**
 * Runs a fixed command line with its output shown, and tells whether it succeeded.
 * @param {string} command
 */
export function run(command) {
  // Through a shell, because npm and npx are batch files on Windows.
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}
