// Installs the package outside the checkout, and uses it there: from the file that `npm pack` wrote, or else from the last commit.
import { equal, match } from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const SAMPLE = resolve('src/app/samples/time-course.png');
const home = mkdtempSync(join(tmpdir(), 'plotsnap-install-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));

/** @param {string} command */
const shell = (command, cwd = home) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const [, , packed = 'git'] = process.argv;
const source = packed === 'git' ? `git+${pathToFileURL('.').href}` : resolve(packed);
writeFileSync(join(home, 'package.json'), '{ "type": "module", "private": true }');
shell(`npm install --silent --prefer-offline --no-audit --no-fund "${source}"`);

equal(
  existsSync(join(home, 'node_modules/onnxruntime-node')),
  false,
  'A plain install must not need the native runtime.',
);
const table = shell(`npx --no -- plotsnap digitize "${SAMPLE}" --snap-x 0..24`);
match(table, /^series,Time \(h\),Response \(%\)\r\nTreated,0,1[12]\./);

const installed = readdirSync(join(home, 'node_modules/plotsnap'), { recursive: true, encoding: 'utf8' });
for (const name of ['recogniser', 'matcher', 'identity', 'reader']) {
  const copies = installed.filter((path) => path.endsWith('.onnx') && path.includes(name));
  equal(copies.length, 1, `The package must hold the weights of the ${name} once.`);
}
for (const build of ['app', 'cli'])
  equal(existsSync(join(home, `node_modules/plotsnap/dist/${build}/third-party-notices.txt`)), true);

writeFileSync(
  join(home, 'use.ts'),
  `import { AffineCoordinateSequence } from 'plotsnap';
  const size: number = new AffineCoordinateSequence([1, 2, 3, 4]).size();
  // @ts-expect-error Only with types is this an error.
  const text: string = new AffineCoordinateSequence([]).size();
  const { digitize } = await import('plotsnap/digitize');
  const bytes = new Uint8Array(${JSON.stringify([...readFileSync(SAMPLE)])});
  const { series } = await digitize(bytes, { kind: 'markers', signal: new AbortController().signal });
  // @ts-expect-error The same.
  const never = () => digitize(bytes, { kind: 'dots' });
  console.log(size, text, series[0].name, typeof never);`,
);
shell(`"${process.execPath}" "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext use.ts`);
equal(shell(`"${process.execPath}" use.js`).trim(), '2 0 Treated function');

const server = spawn(process.execPath, [join(home, 'node_modules/plotsnap/dist/cli/plotsnap.js'), '--port', '0']);
try {
  const address = String(await once(server.stdout, 'data')).trim();
  const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())?.[1] ?? 'none';
  equal((await fetch(new URL(script, address), { method: 'HEAD' })).status, 200);
} finally {
  server.kill();
}
console.log(
  `Installed from ${packed === 'git' ? 'git' : 'npm pack'}: the command line, the server and the library work.`,
);
