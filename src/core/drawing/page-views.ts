// The figures on a page of a PDF or an SVG, each as the view that shows it best.
import { inverted } from '../geometry/matrix.ts';
import type { PageView } from '../project/create.ts';
import { cellsCiting } from '../project/own-columns/cited.ts';
import { longSideOf, transformedBox } from './boxes.ts';
import { figuresOn, type PageFigure } from './figures-on.ts';
import { framingOf, type Framing, type VectorDocument } from './vector-document.ts';

/** In pixels. A coarser picture is enlarged, for the sake of any text over it. */
const [SMALLEST_PICTURE, LARGEST_PICTURE] = [600, 6000];

/** A picture keeps its own pixels: each lands on one of the figure's, or on a whole number of them. */
function framed({ box, picture }: PageFigure, { placement }: Framing): Framing {
  if (!picture?.resolution) return framingOf(transformedBox(box, inverted(placement)));
  const { resolution } = picture;
  const own = longSideOf(box) * resolution;
  const factor = own > LARGEST_PICTURE ? LARGEST_PICTURE / own : Math.ceil(SMALLEST_PICTURE / own);
  const onGrid = (at: number, origin: number) => origin + Math.round((at - origin) * resolution) / resolution;
  const aligned = { ...box, left: onGrid(box.left, picture.left), top: onGrid(box.top, picture.top) };
  return framingOf(transformedBox(aligned, inverted(placement)), longSideOf(aligned) * resolution * factor);
}

export async function viewsOn(
  file: Pick<VectorDocument, 'pageSize' | 'drawing' | 'citation'>,
  page: number,
): Promise<PageView[]> {
  const whole = framingOf(await file.pageSize(page));
  const drawing = await file.drawing(page, whole.placement, whole, { needsGraphics: true });
  const cited = cellsCiting(await file.citation?.());
  return figuresOn(drawing).map((figure) => ({
    view: { page, ...framed(figure, whole) },
    name: figure.caption && figure.caption.name + (figure.letter ?? ''),
    caption: figure.caption?.text,
    ...cited,
  }));
}
