import { axesFromFound } from '../core/axes/create-axes.ts';
import { axesToJson } from '../formats/axes-json.ts';
import { about } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { chosenPlots, openChart, sureAxes } from '../node/open-chart.ts';
import { print } from './files.ts';
import { openSource } from './inputs.ts';
import type { ChartOptions } from './options.ts';

export const calibrate = (path: string, { page, plot }: ChartOptions) =>
  about(path, async () => {
    const { chart } = await openChart(await openSource(path), page);
    const plots = await chosenPlots(chart, plot);
    if (plots.length > 1) say(`${path}: This is the first of ${plots.length} plots. --plot chooses another.`);
    const axes = axesFromFound(sureAxes(plots[0]), '');
    if (plots[0].secondY) say(`${path}: This plot has a second Y axis. These are its left axes; digitize reads both.`);
    await print(`${JSON.stringify(axesToJson(axes), undefined, 2)}\n`);
  });
