import { framingOf } from '../../../core/drawing/vector-document.ts';
import { cropping, levelling, turning, type Reframing } from '../../../core/geometry/framing.ts';
import { chained, IDENTITY, inverted } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import { transformFigure } from '../../../core/project/edits/figures.ts';
import { isVector } from '../../../formats/file-type.ts';
import { checkImageSize } from '../../../formats/check-limits.ts';
import { applyEdit, currentSession, useEditor } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { pagesOf } from '../../picture/pages.ts';
import { sourceOf } from '../../picture/pictures.ts';

/** A smaller box is a slipped click. */
const SMALLEST_CROP = 16;

export const turnBy = (degrees: number) => reframe('turn image', turning(currentSession().figure, degrees));

export const straighten = (from: ImagePoint, to: ImagePoint) => turnBy(levelling(from, to));

export function cropTo({ left, top, right, bottom }: Box): void {
  const { figure, history } = currentSession();
  const box = {
    left: Math.max(left, 0),
    top: Math.max(top, 0),
    right: Math.min(right, figure.width),
    bottom: Math.min(bottom, figure.height),
  };
  const sides = [box.right - box.left, box.bottom - box.top];
  if (Math.min(...sides) < SMALLEST_CROP) inform('Drag a larger box over the image to crop it.');
  else if (isVector(sourceOf(history.present, figure).bytes)) {
    // Drawn again with as many pixels as before, so that the part is sharper.
    const { placement, ...size } = framingOf(box, Math.max(figure.width, figure.height));
    reframe('crop image', { matrix: placement, ...size });
  } else reframe('crop image', cropping(box));
}

export function restoreWhole(): void {
  const { figure, history } = currentSession();
  pagesOf(sourceOf(history.present, figure).bytes)
    .then((pages) => pages.viewOf(figure.page ?? 1))
    .then(({ placement = IDENTITY, width, height }) => {
      if (useEditor.getState().session?.figure !== figure) return;
      reframe('restore image', { matrix: chained(inverted(figure.placement ?? IDENTITY), placement), width, height });
    })
    .catch((error: unknown) => complain(`Could not restore the image. ${messageOf(error)}`));
}

function reframe(name: string, { matrix, ...size }: Reframing): void {
  try {
    checkImageSize(size);
    applyEdit(transformFigure(name, currentSession().figure.id, matrix, size));
  } catch (error) {
    complain(`Could not ${name}. ${messageOf(error)}`);
  }
}
