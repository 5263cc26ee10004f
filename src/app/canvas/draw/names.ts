// Each series' name, beside it on the figure.
import { centreOf } from '../../../core/drawing/boxes.ts';
import { textOn } from '../../../core/overlay/colours.ts';
import { leaderOf, placeNames, type PlacedName } from '../../../core/overlay/names.ts';
import type { Figure, Series } from '../../../core/project/document.ts';
import { newContext, type Picture } from '../../picture/picture.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { overviewOf } from '../overview.ts';
import { line, stroke, tag, TAG_FONT, type Pen } from './pen.ts';

export function namesOn(figure: Figure, image: Picture, series: readonly Series[], scale: number): PlacedName[] {
  const ruler = newContext({ width: 1, height: 1 });
  ruler.font = TAG_FONT;
  const widthOf = (text: string) => ruler.measureText(text).width;
  return placeNames(figure, series, { scale, widthOf, raster: overviewOf(image) });
}

/** At another zoom than the `scale` that they were placed for, each keeps its way from the ring round its point. */
export function drawNames(pen: Pen, view: View, names: readonly PlacedName[], scale: number): void {
  const tags = names.map((name) => {
    const [from, to] = leaderOf(name, scale);
    const start = toScreen(view, leaderOf(name, view.scale)[0]);
    const own = { ...view, scale, left: start.sx - scale * from.px, top: start.sy - scale * from.py };
    const ground = overlayColourOf(name.series);
    stroke(pen, { colour: ground, width: 1.25 }, () => line(pen, start, toScreen(own, to)));
    return { text: name.text, at: toScreen(own, centreOf(name.box)), ground };
  });
  for (const { text, at, ground } of tags) tag(pen, text, at, { ground, text: textOn(ground) });
}
