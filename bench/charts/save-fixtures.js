// Saves a few charts as the regression tests' fixtures, so that the tests do not depend on this machine's fonts.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { draw } from './draw.js';

const CHARTS = {
  lines: 101,
  dashes: 103,
  steps: 102,
  'open markers': 101,
  'joined markers': 103,
  'error bars': 101,
  bars: 104,
};

for (const [name, seed] of Object.entries(CHARTS)) {
  const { png, answer } = await draw(name, seed);
  const stem = `tests/fixtures/charts/${name.replace(' ', '-')}`;
  await sharp(png).png({ compressionLevel: 9 }).toFile(`${stem}.png`);
  writeFileSync(
    `${stem}.json`,
    JSON.stringify(answer, (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value)),
  );
}
