import { about } from '../node/failure.ts';
import { openChart } from '../node/open-chart.ts';
import { chosenPlots, foundAxesJson, sureAxes } from '../node/plots.ts';
import { say } from '../node/report.ts';
import { print } from './files.ts';
import { openSource } from './inputs.ts';
import type { ChartOptions } from './options.ts';

export const calibrate = (path: string, { page, plot }: ChartOptions) =>
  about(path, async () => {
    const { chart } = await openChart(await openSource(path), page);
    const plots = await chosenPlots(chart, plot);
    if (plots.length > 1) say(`${path}: This is the first of ${plots.length} plots. --plot chooses another.`);
    if (plots[0].secondY) say(`${path}: This plot has a second Y axis. These are its left axes; digitize reads both.`);
    // Axes in doubt are printed as far as they could be read, and then fail.
    await print(`${JSON.stringify(foundAxesJson(plots[0]), undefined, 2)}\n`);
    sureAxes(plots[0]);
  });
