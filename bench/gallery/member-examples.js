// Writes the examples that model/members.py learns from. docs/training.md says when and how to run it.
import { writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { allBoxes } from '../../src/vision/assemble/all-boxes.ts';
import { wantedIn } from '../../src/vision/assemble/all-markers.ts';
import { searchIn } from '../../src/vision/assemble/search.ts';
import { selectedMarkers } from '../../src/vision/assemble/select-markers.ts';
import { placesAndEvidence } from '../../src/vision/series/markers/members/members.ts';
import { labelsFor } from './member-labels.js';
import { chartsIn } from './outcomes.js';

/** A series counts by the root of its size, and no more than one of so many markers. */
const FEWEST_MARKERS = 6;

const program = new Command('npx tsx bench/gallery/member-examples.js')
  .argument('<gallery>', 'a folder of charts from the gallery, with their images')
  .argument('<output>', 'the JSON file to write')
  .option('--surveys <folder>', 'keeps what the networks say of each figure, for the next run')
  .parse();

const examples = { inputs: [], evidence: [], labels: [], weights: [], charts: [] };
let count = 0;
for await (const { truth, chart } of chartsIn(program.args[0], program.opts().surveys)) {
  const analysis = await chart.analysis();
  count++;
  for (const plot of analysis.layout.plots) {
    const search = searchIn(analysis, plot);
    allBoxes(search);
    const selected = await selectedMarkers(search);
    for (const own of selected) {
      const { places, evidence } = await placesAndEvidence(analysis, own, selected, wantedIn(search, own));
      for (const [k, label] of (labelsFor(truth, places) ?? []).entries()) {
        examples.inputs = Object.keys(evidence[k]);
        examples.evidence.push(Object.values(evidence[k]).map((value) => Number(value.toFixed(3))));
        examples.labels.push(Number(label));
        examples.weights.push(Math.max(FEWEST_MARKERS, own.chosen.length) ** -0.5);
        examples.charts.push(count);
      }
    }
  }
}
writeFileSync(program.args[1], JSON.stringify(examples));
console.log(`${examples.labels.length} places in ${count} charts.`);
