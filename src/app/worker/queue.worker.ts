// Reads whole figures that are not in hand, one after another.
import { expose } from 'comlink';
import { axesFromFound } from '../../core/axes/create-axes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { PlotReading } from '../../core/project/finds/read-figure.ts';
import { chartOf } from '../../vision/chart.ts';
import { allSeries, plotsOf } from '../../vision/digitize.ts';
import type { Picture } from '../picture/picture.ts';
import { holdLock, takeFigure } from './in-worker.ts';
import { networksOn } from './networks.ts';
import type { Runtime } from './runtime.ts';
import { SearchLimit } from './search-limit.ts';

const api = {
  holdLock,

  async read(picture: Picture, drawing: Drawing | undefined, runtime: Runtime): Promise<PlotReading[]> {
    const limit = new SearchLimit();
    const chart = chartOf(takeFigure({ picture, drawing }), networksOn(runtime), limit.check);
    const [plots, readings] = [await plotsOf(chart), [] as PlotReading[]];
    limit.start();
    for (const plot of plots) {
      const isSure = !plot.x.doubt && !plot.y.doubt;
      const finds = isSure
        ? await allSeries(chart, { plot, axes: axesFromFound(plot, ''), hasSecondY: true })
        : undefined;
      readings.push({ plot, finds });
    }
    return readings;
  },
};

export type QueueReader = typeof api;

expose(api);
