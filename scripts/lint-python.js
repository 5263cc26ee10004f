// Lints the Python in model/ with Ruff's WebAssembly build and checks its layout. With --write, lays it out first.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const FOLDER = 'model';
const SETTINGS = {
  'line-length': 120,
  'target-version': 'py311',
  lint: {
    select: ['E', 'W', 'F', 'I', 'N', 'UP', 'ANN', 'B', 'C4', 'SIM', 'RET', 'ARG', 'PTH', 'NPY', 'C90'],
    isort: { 'known-first-party': [FOLDER] },
  },
};

const ruff = new Workspace(SETTINGS, PositionEncoding.Utf16);

/**
 * @param {string} path
 * @returns {string[]}
 */
function problemsIn(path) {
  const source = readFileSync(path, 'utf8');
  /** @type {import('@astral-sh/ruff-wasm-nodejs').Diagnostic[]} */
  const diagnostics = ruff.check(source);
  if (diagnostics.length > 0) {
    return diagnostics.map(
      ({ start_location: at, code, message }) => `${path}:${at.row}:${at.column} ${code} ${message}`,
    );
  }
  return ruff.format(source) === source ? [] : [`${path} needs \`npm run format\``];
}

const paths = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.py'))
  .map((name) => join(FOLDER, name));

if (process.argv.includes('--write')) {
  for (const path of paths) writeFileSync(path, ruff.format(readFileSync(path, 'utf8')));
} else {
  const problems = paths.flatMap(problemsIn);
  for (const problem of problems) console.error(problem);
  process.exitCode = problems.length > 0 ? 1 : 0;
}
