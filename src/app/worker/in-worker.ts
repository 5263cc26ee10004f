// What every worker needs on its own side.
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { Figure } from '../../vision/survey.ts';
import { rasterOf, type Picture } from '../picture/picture.ts';

/** The browser frees the lock when this worker ends, however it ends. Nothing else tells the page. */
export const holdLock = (name: string) =>
  new Promise<void>((held) => void navigator.locks.request(name, () => new Promise(() => held())));

export interface SentFigure {
  readonly picture: Picture;
  readonly drawing?: Drawing;
}

/** Frees the worker's copy of the picture. */
export function takeFigure({ picture, drawing }: SentFigure): Figure {
  const raster = rasterOf(picture);
  for (const { bitmap } of picture.levels.flat()) bitmap.close();
  return { raster, drawing };
}
