// The figure with its points over it, as a PNG.
import { SceneCanvas } from 'konva/lib/Canvas';
import type { Figure, Source } from '../../../core/project/document.ts';
import { drawImage } from '../../canvas/draw/image.ts';
import { drawNames, namesOn } from '../../canvas/draw/names.ts';
import { pictureIn } from '../../picture/pages.ts';
import { drawPicture, newContext } from '../../picture/picture.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';
import { drawMeasurements } from '../measure/draw-measurements.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

/** Markers are as large against the picture as they are on a screen this wide. */
const DRAWN_SIDE = 1100;
/** Every browser can make a canvas of this size. */
const LONGEST_SIDE = 4096;
const REPORT_SIDE = 2400;

export async function downloadPicture(): Promise<void> {
  const session = currentSession();
  const { figure, image, tables } = session;
  const longest = Math.max(figure.width, figure.height);
  const scale = Math.min(1, DRAWN_SIDE / longest);
  const pixelRatio = Math.min(1, LONGEST_SIDE / longest) / scale;
  // The half pixel keeps rounding from losing a row.
  const [width, height] = [figure.width, figure.height].map((side) => side * scale + 0.5 / pixelRatio);
  const view = { scale, left: 0, top: 0, width, height };
  const canvas = new SceneCanvas({ width, height, pixelRatio });
  const pen = canvas.getContext();
  drawImage(pen, view, image, figure);
  drawMeasurements(pen, view, session);
  for (const table of tables.flatMap(({ series }) => series))
    if (table.series.visible) lookOf(table.series).draw(pen, view, table);
  const shown = figure.series.filter(({ visible }) => visible);
  drawNames(pen, view, namesOn(figure, image, shown, scale), scale);
  const blob = await new Promise<Blob | null>((resolve) => canvas._canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the picture.');
  download(blob, '.points.png', 'image/png');
}

/** The figure alone. */
export async function pngOf(source: Source, figure: Figure): Promise<Uint8Array> {
  const scale = Math.min(1, REPORT_SIDE / Math.max(figure.width, figure.height));
  const context = newContext({ width: Math.ceil(scale * figure.width), height: Math.ceil(scale * figure.height) });
  context.imageSmoothingQuality = 'high';
  drawPicture(context, await pictureIn(source, figure), [scale, 0, 0, scale, 0, 0]);
  return new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
}
