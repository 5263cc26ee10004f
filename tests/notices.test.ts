// The third-party notices of the build.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { noticesFor } from '../scripts/notices/text.js';

const noticesOf = (build) => readFileSync(`dist/${build}/third-party-notices.txt`, 'utf8');
const lacking = (names, notices) => [...new Set(names)].filter((name) => !notices.includes(`=\n${name} `));

function matchesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.(tsx?|js|css)$/.test(name));
  return files.flatMap((name) =>
    [...readFileSync(join(folder, name), 'utf8').matchAll(pattern)].map(([, found]) => found),
  );
}

test('every package that the app imports has one', () => {
  const imported = /^(?:@?import (?!type )(?:[^;']*from )?)'((?:@[\w-]+\/)?\w[\w.-]*)/gm;
  const names = ['app', 'formats', 'vision', 'core'].flatMap((layer) => matchesIn(`src/${layer}`, imported));
  expect(names).toEqual(expect.arrayContaining(['react', 'geotiff', 'onnxruntime-web']));
  expect(lacking([...names, 'workbox-precaching', 'scheduler'], noticesOf('app'))).toEqual([]);
});

test('every package in the command line’s bundle has one', () => {
  const names = matchesIn('dist/cli', /^\/\/.*node_modules\/((?:@[^/]+\/)?[^/]+)/gm);
  expect(names).toContain('commander');
  expect(lacking(names, noticesOf('cli'))).toEqual([]);
});

test.each([
  '@fontsource-variable/inter',
  'standard_fonts/LICENSE_FOXIT',
  'standard_fonts/LICENSE_LIBERATION',
  'cmaps/LICENSE',
  'wasm/LICENSE_OPENJPEG',
  'wasm/LICENSE_JBIG2',
  'wasm/LICENSE_QCMS',
  'ONNX Runtime',
  'weights',
])('what is no script has one: %s', (part) => {
  expect(noticesOf('app')).toContain(part);
});

// Each is known by a text that its code holds.
test.each([
  ['Brotli', 'Brotli error'],
  ['MurmurHash3', 'MurmurHash3'],
  ['libc++', 'St9exception'],
  ['musl', '-+   0X0x'],
  ['Rust', '/rustc/'],
])('%s, which is inside a bundled file, has one', (part, trace) => {
  const holders = readdirSync('dist/app/assets').filter((name) =>
    readFileSync(`dist/app/assets/${name}`).includes(trace),
  );
  expect(holders).not.toEqual([]);
  expect(
    noticesOf('app')
      .split('\n')
      .filter((line) => line.includes(part) && line.includes(': Copyright ')),
  ).not.toEqual([]);
});

test('a package without a licence stops the build', () => {
  const root = mkdtempSync(join(tmpdir(), 'plotsnap-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'package.json'), '{ "name": "bare", "version": "1.0.0" }');
  const write = () => noticesFor(new Map([[root, new Set()]]));
  expect(write).toThrow('bare is bundled, and has no licence file');
  writeFileSync(join(root, 'LICENSE.md'), 'Do as you like.');
  expect(write()).toContain('bare 1.0.0\n\n--- LICENSE.md ---\nDo as you like.');
});
