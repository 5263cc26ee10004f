// The slow part of a figure's analysis, done once: what each place is, and the layout read from that.
import { once } from '../core/once.ts';
import { isWhollyStated, mayBeStated } from './assemble/stated.ts';
import type { Survey } from './layout/analysis.ts';
import type { Plot } from './layout/axes/plot.ts';
import { layOut, lonePlotOf, type Figure } from './layout/layout.ts';
import type { Networks } from './recognise/network.ts';
import { glanceAt, isSlowToRecognise, recognise } from './recognise/recognise.ts';
import { statedRecognition } from './recognise/stated.ts';

export type { Figure };

/** Each works at its first call, and again only after that has failed. */
export interface Surveyor {
  /** Without any network, where the file's own text and paths answer. */
  readonly stated: () => Promise<Survey | undefined>;
  /** By the recogniser. It keeps a layout that the file states. */
  readonly seen: () => Promise<Survey>;
}

export function surveyorOf(figure: Figure, { recogniser, reader, ...others }: Networks) {
  const { raster, drawing } = figure;
  const glance = once(() => glanceAt(raster, recogniser, drawing));

  const stated = once(async (): Promise<Survey | undefined> => {
    if (!drawing || !mayBeStated(raster, drawing)) return undefined;
    const recognition = statedRecognition(drawing);
    const survey = { recognition, layout: await layOut(figure, recognition) };
    return isWhollyStated({ ...figure, ...survey, ...others }) ? survey : undefined;
  });

  const seen = once(async (): Promise<Survey> => {
    const recognition = await recognise(raster, recogniser, await glance(), drawing);
    return { recognition, layout: (await stated())?.layout ?? (await layOut(figure, recognition, reader)) };
  });

  /** The axes, ahead of a slow survey, of a figure that plainly has one plot with one Y axis. */
  async function plotAtAGlance(): Promise<Plot | undefined> {
    if ((await stated()) || !isSlowToRecognise(raster, await glance())) return undefined;
    const plot = await lonePlotOf(figure, await glance(), reader);
    return plot && !plot.secondY && !plot.x.doubt && !plot.y.doubt ? plot : undefined;
  }

  return { stated, seen, plotAtAGlance };
}
