// Reads whole figures that are not in hand, one after another.
import { expose } from 'comlink';
import { axesFromFound } from '../../core/axes/create-axes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { PlotReading } from '../../core/project/read-figure.ts';
import { chartOf } from '../../vision/chart.ts';
import { allSeries, plotsOf } from '../../vision/digitize.ts';
import { recognise } from '../../vision/recognise/recognise.ts';
import type { Picture } from '../picture/picture.ts';
import { holdLock, takeRaster } from './in-worker.ts';
import { matcher, reader, recogniser } from './networks.ts';
import type { Runtime } from './runtime.ts';

const api = {
  holdLock,

  async read(picture: Picture, drawing: Drawing | undefined, runtime: Runtime): Promise<PlotReading[]> {
    const raster = takeRaster(picture);
    const networks = { matcher: matcher(runtime), reader: reader(runtime) };
    const chart = chartOf({ raster, drawing }, () => recognise(raster, recogniser(runtime), drawing), networks);
    const readings: PlotReading[] = [];
    for (const plot of await plotsOf(chart)) {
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
