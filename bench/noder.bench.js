// Nodes 20 sine curves at two sizes, beside JTS. Each measurement has a process of its own, and is its best run.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { AffineCoordinateSequence, SnappingNoder } from '../src/index.ts';

const CURVES = 20;
const TOLERANCE = 1e-6;
const SIZES = [100_000, 1_000_000];
/** Enough for both compilers to warm up, and alike at both sizes, as the best of more runs is better. */
const RUNS = 15;
const JTS_JAR = process.env.JTS_JAR ?? '/usr/share/java/jts-core.jar';

function sineCurves(vertices) {
  const size = vertices / CURVES;
  return Array.from({ length: CURVES }, (_, k) => {
    const xy = new Float64Array(2 * size);
    for (let i = 0; i < size; i++) {
      const x = (4000 * i) / (size - 1);
      xy[2 * i] = x;
      xy[2 * i + 1] = 1500 + 1000 * Math.sin(x * (0.003 + 0.0007 * k) + k);
    }
    return { coordinates: new AffineCoordinateSequence(xy), data: k };
  });
}

function noded(lines) {
  const noder = new SnappingNoder(TOLERANCE);
  noder.computeNodes(lines);
  return noder.getNodedSubstrings();
}

/** Memory is how much the heap and the typed arrays grow over a run, the result included. */
function measure(vertices) {
  const lines = sineCurves(vertices);
  const inUse = ({ heapUsed, arrayBuffers } = process.memoryUsage()) => heapUsed + arrayBuffers;
  let milliseconds = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    noded(lines);
    milliseconds = Math.min(milliseconds, performance.now() - start);
  }
  // Forced collections discard compiled code, so they follow the timing. The second waits for typed arrays to be freed.
  globalThis.gc();
  globalThis.gc();
  const before = inUse();
  const pieces = noded(lines);
  return { milliseconds, bytes: inUse() - before, pieces: pieces.length };
}

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const resultOf = (command, args) => JSON.parse(execFileSync(command, args.map(String), { encoding: 'utf8' }));

function compare() {
  const hasJts = existsSync(JTS_JAR) && spawnSync('javac', ['-version']).status === 0;
  if (!hasJts) console.log('JTS is skipped: it needs a JDK, and libjts-java or JTS_JAR.');
  const [small, large] = SIZES.map((vertices) => {
    const ours = resultOf(process.execPath, [...process.execArgv, '--expose-gc', pathOf('noder.bench.js'), vertices]);
    const size = `${vertices.toLocaleString('en')} vertices`;
    const megabytes = (ours.bytes / 1e6).toFixed(1);
    console.log(`Noder, ${size}: ${ours.milliseconds.toFixed(0)} ms, ${megabytes} MB, ${ours.pieces} pieces`);
    if (!hasJts) return ours;
    const jts = resultOf('java', ['-cp', JTS_JAR, pathOf('NoderBench.java'), vertices, CURVES, TOLERANCE, RUNS]);
    const lead = (jts.milliseconds / ours.milliseconds).toFixed(1);
    console.log(
      `  JTS: ${jts.milliseconds.toFixed(0)} ms, ${jts.pieces} pieces. Ours is ${lead} times as fast (target: 2)`,
    );
    if (jts.pieces !== ours.pieces) throw new Error('The two noders disagree.');
    return ours;
  });
  const growth = (field) => (large[field] / small[field]).toFixed(1);
  console.log(
    `Ten times the size: ${growth('milliseconds')} times the time, ${growth('bytes')} times the memory (target: 12 at most)`,
  );
}

if (process.argv[2]) console.log(JSON.stringify(measure(Number(process.argv[2]))));
else compare();
