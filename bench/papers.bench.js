// What it costs to look through a paper, and to read a chart of very many markers from its paths.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from 'd3-array';
import { AnnotationMode, getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { openVectorDocument } from '../src/node/vector-runtime.ts';
import { viewsOn } from '../src/core/drawing/page-views.ts';
import { line } from '../tests/marks.ts';
import { A4, prose, RISE, table } from '../tests/paper.ts';
import { DISC, frame, pdfOf, spot, text } from '../tests/pdf.ts';

const ratioOf = (a, b) => Number((a / b).toFixed(2));

async function fastest(work) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(Math.min(...times));
}

async function parse(bytes) {
  const standardFontDataUrl = 'node_modules/pdfjs-dist/standard_fonts/';
  const pdf = await getDocument({ data: new Uint8Array(bytes), disableFontFace: true, standardFontDataUrl }).promise;
  for (const number of range(1, pdf.numPages + 1)) {
    await (await pdf.getPage(number)).getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  }
  await pdf.destroy();
}

async function lookThrough(bytes) {
  const file = await openVectorDocument(bytes);
  for (const number of range(1, file.pageCount + 1)) await viewsOn(file, number);
  await file.close();
}

const PAGES = {
  text: prose(780, 60),
  'text and a table': `${prose(780, 30)} ${table(380)} ${prose(270, 18)}`,
  'text and a chart': `${prose(780, 35)} ${frame()} ${line(RISE)} ${text('Figure 1. Yield.', 70, 8)}`,
};
const rows = {};
for (const [name, page] of Object.entries(PAGES)) {
  const [few, many] = [20, 200].map((count) => pdfOf(Array(count).fill(page), { size: A4 }));
  const [parsed, ours] = [await fastest(() => parse(many)), await fastest(() => lookThrough(many))];
  rows[name] = {
    'pdf.js parses 200 pages, ms': parsed,
    'looked through, ms': ours,
    ratio: ratioOf(ours, parsed),
    'against 20 pages': ratioOf(ours, await fastest(() => lookThrough(few))),
  };
}
console.table(rows);

const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
const REPORT = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const digitized = [2000, 20_000, 200_000].map((count) => {
  const scatter = (k) => [Math.cos(2.4 * k), Math.sin(2.4 * k)].map((way) => 0.5 + 0.45 * way * (k / count));
  const markers = range(count).map(
    (k) =>
      `q 1 0 0 1 ${spot(...scatter(k))
        .map((at) => at.toFixed(3))
        .join(' ')} cm ${DISC} Q`,
  );
  const file = join(folder, 'markers.pdf');
  writeFileSync(file, pdfOf([`${frame()} 0.1 0.3 0.7 rg ${markers.join('\n')}`]));
  const run = spawnSync(process.execPath, ['--import', REPORT, 'dist/cli/plotsnap.js', 'digitize', file], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const { userCPUTime, maxRSS } = JSON.parse(run.stderr.trim().split('\n').at(-1));
  const found = run.stdout.trim().split('\n').length - 1;
  return {
    markers: count,
    found,
    'CPU, s': Number((userCPUTime / 1e6).toFixed(1)),
    'peak, MB': Math.round(maxRSS / 1024),
  };
});
rmSync(folder, { recursive: true });
console.table(
  digitized.map((row, k) => ({
    ...row,
    ...(k && { 'against a tenth': ratioOf(row['CPU, s'], digitized[k - 1]['CPU, s']) }),
  })),
);
