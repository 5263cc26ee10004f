// Nodes 20 sine curves at two sizes, beside JTS. Each measurement has a process of its own, and is its best run.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { AffineCoordinateSequence, SnappingNoder } from '../src/index.ts';

const CURVES = 20;
const TOLERANCE = 1e-6;
const SIZES = [100_000, 1_000_000];
/** Enough for both compilers to warm up. */
const runsAt = (vertices) => (vertices < 500_000 ? 15 : 5);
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

/** Memory is how much the heap and the typed arrays grow over a run, the result included. */
function measure(vertices) {
  const lines = sineCurves(vertices);
  const inUse = ({ heapUsed, arrayBuffers } = process.memoryUsage()) => heapUsed + arrayBuffers;
  const result = { milliseconds: Infinity, bytes: 0, pieces: 0 };
  for (let run = 0; run < runsAt(vertices); run++) {
    // The second collection waits for the first to free its typed arrays.
    globalThis.gc();
    globalThis.gc();
    const [before, start] = [inUse(), performance.now()];
    const noder = new SnappingNoder(TOLERANCE);
    noder.computeNodes(lines);
    result.pieces = noder.getNodedSubstrings().length;
    result.milliseconds = Math.min(result.milliseconds, performance.now() - start);
    result.bytes = Math.max(result.bytes, inUse() - before);
  }
  return result;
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
    const jts = resultOf('java', [
      '-cp',
      JTS_JAR,
      pathOf('NoderBench.java'),
      vertices,
      CURVES,
      TOLERANCE,
      runsAt(vertices),
    ]);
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
