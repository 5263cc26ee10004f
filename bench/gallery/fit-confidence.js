// Fits src/vision/assess/weights.json to how searches have turned out. docs/training.md says when and how to run it.
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { groups, mean, range, sum } from 'd3-array';
import { galleryOutcomes, publishedOutcomes } from './outcomes.js';

const WEIGHTS = 'src/vision/assess/weights.json';
const [STEPS, RATE] = [4000, 1];
/** The odds and every weight are drawn towards usual ones, which matters where a kind has few outcomes. */
const [USUAL_ODDS, USUAL_WEIGHT, PULL] = [2.5, 1.5, 0.5];
const FOLDS = 5;

const program = new Command('npx tsx bench/gallery/fit-confidence.js')
  .argument('<gallery>', 'a folder of charts from the gallery, with their images')
  .option('--calibrate <folders...>', 'sets of published figures with their answers')
  .option('--surveys <folder>', 'keeps what the networks say of each figure, for the next run')
  .parse();
const { calibrate = [], surveys } = program.opts();

const logistic = (odds) => 1 / (1 + Math.exp(-odds));
const oddsOf = (model, { signs }) =>
  model.odds - sum(Object.entries(signs), ([name, strength]) => strength * (model.signs[name] ?? 0));

/** Logistic regression by projected gradient descent. No weight is negative, so each sign can be given as a reason. */
function fitted(outcomes, usual, names = [...new Set(outcomes.flatMap(({ signs }) => Object.keys(signs)))].sort()) {
  const model = { odds: 0, signs: Object.fromEntries(names.map((name) => [name, usual])) };
  for (let step = 0; step < STEPS; step++) {
    const errors = outcomes.map((outcome) => logistic(oddsOf(model, outcome)) - Number(outcome.isGood));
    model.odds -= (RATE * (PULL * (model.odds - USUAL_ODDS) + sum(errors))) / outcomes.length;
    for (const name of names) {
      const slope =
        PULL * (model.signs[name] - usual) - sum(outcomes, ({ signs }, k) => errors[k] * (signs[name] ?? 0));
      model.signs[name] = Math.max(0, model.signs[name] - (RATE * slope) / outcomes.length);
    }
  }
  return model;
}

/** Platt's scaling: other odds without any sign, and one factor for all the weights. */
function calibrated(model, outcomes) {
  if (!outcomes.length) return model;
  const summed = outcomes.map((outcome) => ({ ...outcome, signs: { all: (model.odds - oddsOf(model, outcome)) / 4 } }));
  const { odds, signs } = fitted(summed, 4);
  return {
    odds,
    signs: Object.fromEntries(Object.entries(model.signs).map(([name, weight]) => [name, (weight * signs.all) / 4])),
  };
}

/** Each outcome's confidence, calibrated without the figures of its own source. */
function heldOut(model, outcomes) {
  const sources = [...new Set(outcomes.map(({ source }) => source))];
  const foldOf = ({ source }) => sources.indexOf(source) % FOLDS;
  return range(FOLDS).flatMap((fold) => {
    const own = calibrated(
      model,
      outcomes.filter((outcome) => foldOf(outcome) !== fold),
    );
    return outcomes
      .filter((outcome) => foldOf(outcome) === fold)
      .map((outcome) => ({ ...outcome, confidence: logistic(oddsOf(own, outcome)) }));
  });
}

const drawn = await galleryOutcomes(program.args[0], surveys);
const published = [];
for (const folder of calibrate) published.push(...(await publishedOutcomes(folder, surveys)));
const weights = JSON.parse(readFileSync(WEIGHTS, 'utf8'));
const checked = [];
for (const [kind, outcomes] of groups(drawn, ({ kind }) => kind)) {
  const [model, own] = [fitted(outcomes, USUAL_WEIGHT), published.filter((outcome) => outcome.kind === kind)];
  weights[kind] = calibrated(model, own);
  checked.push(...heldOut(model, own));
}
const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
writeFileSync(WEIGHTS, `${JSON.stringify(weights, rounded, 2)}\n`);
console.log(`Fitted on ${drawn.length} series, and calibrated on ${published.length}. On sources that were left out:`);
const bands = groups(checked, ({ confidence }) => Math.floor(10 * confidence) / 10).sort(([a], [b]) => a - b);
console.table(
  bands.map(([from, own]) => ({
    'confidence from': from,
    series: own.length,
    right: `${Math.round(100 * mean(own, ({ isGood }) => Number(isGood)))}%`,
  })),
);
