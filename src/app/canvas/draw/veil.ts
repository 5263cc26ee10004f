import type { Dab, Region } from '../../../core/image/region.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { circle, type Pen } from './pen.ts';

const VEIL = '#11182759';

/** Dims all but a region. It rubs out, so it comes first on its layer. */
export function veilAround(pen: Pen, view: View, { box, dabs, ground }: Region): void {
  const fill = (isDimmed: boolean, trace: () => void) => {
    pen.beginPath();
    trace();
    pen.globalCompositeOperation = 'destination-out';
    pen.fillStyle = '#000';
    pen.fill();
    pen.globalCompositeOperation = 'source-over';
    pen.fillStyle = VEIL;
    if (isDimmed) pen.fill();
  };
  const clear = dabs ? ground : box;
  pen.save();
  if (clear !== 'all') fill(true, () => pen.rect(0, 0, view.width, view.height));
  if (clear && clear !== 'all') {
    const { sx, sy } = toScreen(view, { px: clear.left, py: clear.top });
    fill(false, () =>
      pen.rect(sx, sy, (clear.right - clear.left) * view.scale, (clear.bottom - clear.top) * view.scale),
    );
  }
  for (const run of runsOf(dabs ?? [])) {
    fill(run[0].erases ?? false, () => run.forEach((dab) => circle(pen, toScreen(view, dab), dab.radius * view.scale)));
  }
  pen.restore();
}

/** Of the brush and of the eraser by turns. */
function runsOf(dabs: readonly Dab[]): Dab[][] {
  const starts = [...dabs.keys()].filter((k) => !k || dabs[k].erases !== dabs[k - 1].erases);
  return starts.map((start, k) => dabs.slice(start, starts.at(k + 1)));
}
