// The time of tracing, in passes that turn the same image to grey. Each size runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, min, range } from 'd3-array';
import { decodeRaster } from '../src/node/decode-raster.ts';
import { analysable } from '../src/node/networks.ts';
import { traceThrough } from '../src/vision/series/curves/through-waypoints.ts';
import { traceCurve } from '../src/vision/series/curves/trace.ts';
import { judgeSeries } from './charts/judge.js';

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function toGrey(data, grey) {
  for (let i = 0; i < grey.length; i++)
    grey[i] = (77 * data[4 * i] + 150 * data[4 * i + 1] + 29 * data[4 * i + 2]) >> 8;
}

async function measure(stem) {
  const raster = await decodeRaster(readFileSync(`${stem}.png`));
  const wanted = JSON.parse(readFileSync(`${stem}.json`, 'utf8'));
  const [click, ...line] = [wanted.at, ...wanted.points].map(([px, py]) => ({ px, py }));
  const grey = new Uint8Array(raster.width * raster.height);
  const pass = min(range(12), () => timed(() => toGrey(raster.data, grey)));
  const start = performance.now();
  const analysis = await analysable({ raster }).analysis();
  const analysing = performance.now() - start;
  // A copy of the analysis shares nothing that was derived from it.
  const [cold, ...warm] = range(6).map(() => timed(() => traceCurve({ ...analysis }, click)));
  // Judged at the size of an ordinary chart, as the strokes grow with the image.
  const scale = 1000 / raster.width;
  const small = { ...wanted, points: wanted.points.map((point) => point.map((place) => place * scale)) };
  if (!judgeSeries(small, traceCurve(analysis, click), scale).isClean)
    throw new Error('The trace is wrong, so its time means nothing.');
  const reroute = median(range(20, 140, 12), (k) =>
    timed(() => traceThrough(analysis, [line[0], line[k], line.at(-1)])),
  );
  const megapixels = (raster.width * raster.height) / 1e6;
  return {
    megapixels,
    pass,
    analysing,
    cold,
    first: median(warm),
    reroute,
    megabytes: process.resourceUsage().maxRSS / 1000,
  };
}

async function compare() {
  const { draw } = await import('./charts/draw.js');
  const folder = mkdtempSync(join(tmpdir(), 'plotsnap-bench-'));
  const { width, height } = await decodeRaster((await draw('lines', 2, 1)).png);
  const results = [];
  for (const megapixels of [4, 40]) {
    const { png, answer } = await draw('lines', 2, Math.sqrt((megapixels * 1e6) / (width * height)));
    writeFileSync(join(folder, 'chart.png'), png);
    writeFileSync(join(folder, 'chart.json'), JSON.stringify(answer.series[0]));
    results.push(
      JSON.parse(execFileSync(process.execPath, [...process.execArgv, process.argv[1], join(folder, 'chart')])),
    );
  }
  rmSync(folder, { recursive: true });
  const rounded = (value) => Number(value.toFixed(1));
  console.table(
    results.map(({ megapixels, pass, analysing, cold, first, reroute, megabytes }) => ({
      megapixels: rounded(megapixels),
      'pass, ms': rounded(pass),
      'analysis, passes': Math.round(analysing / pass),
      'first trace, passes': rounded(first / pass),
      'the same, code not yet compiled': rounded(cold / pass),
      're-route, passes': rounded(reroute / pass),
      'peak MB': Math.round(megabytes),
    })),
  );
  const [analysis, trace] = ['analysing', 'first'].map((name) => rounded(results[1][name] / results[0][name]));
  console.log(`Ten times the pixels take ${analysis} times as long to analyse, and ${trace} times as long to trace.`);
}

if (process.argv[2]) console.log(JSON.stringify(await measure(process.argv[2])));
else await compare();
