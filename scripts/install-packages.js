// Installs the locked packages unless this very lock file is installed already. Runs before any package exists.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { run } from './run.js';

const STAMP = 'node_modules/.installed-lock';
const lockHash = () => createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockHash()) {
  console.log('Installing packages…');
  // Its install step would fetch libraries for graphics cards, from outside the registry.
  process.env.ONNXRUNTIME_NODE_INSTALL = 'skip';
  if (!run('npm install --include=dev --no-audit --no-fund')) process.exit(1);
  writeFileSync(STAMP, lockHash());
}
