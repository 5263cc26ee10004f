import type { Region } from '../../../core/image/region.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { circle, type Pen } from './pen.ts';

/** Dims all but a region. It rubs out, so it comes first on its layer. */
export function veilAround(pen: Pen, view: View, { box, dabs }: Region): void {
  const { sx, sy } = toScreen(view, { px: box.left, py: box.top });
  pen.save();
  pen.fillStyle = '#11182759';
  pen.fillRect(0, 0, view.width, view.height);
  pen.beginPath();
  if (dabs) for (const dab of dabs) circle(pen, toScreen(view, dab), dab.radius * view.scale);
  else pen.rect(sx, sy, (box.right - box.left) * view.scale, (box.bottom - box.top) * view.scale);
  pen.globalCompositeOperation = 'destination-out';
  pen.fillStyle = '#000';
  pen.fill();
  pen.restore();
}
