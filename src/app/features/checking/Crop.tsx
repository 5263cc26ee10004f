import { range } from 'd3-array';
import { useEffect, useRef, type MouseEvent } from 'react';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { placeOfPart, type Part, type Spot } from '../../../core/project/review/spots.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { drawPicture } from '../../picture/picture.ts';
import { useSession } from '../../store/editor.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { centredOn, toScreen, type Size } from '../../ui/view.ts';
import { chooseCrop, moveChosen, selectUpTo } from './crops.ts';
import { focusQueue } from './queue.ts';

/** In screen pixels. */
const TICK = 8;

interface Props extends Size {
  readonly series: Series;
  readonly spot: Spot;
  readonly position: number;
  readonly part: Part;
  readonly scale: number;
  readonly label: string;
  readonly isChosen: boolean;
}

/** The figure round one point or cap, which lies at its very middle, so that a miss stands out in a row of them. */
export function Crop({ series, spot, position, part, scale, width, height, label, isChosen }: Props) {
  const picture = useSession(({ image }) => image);
  const figureWidth = useSession(({ figure }) => figure.width);
  const canvas = useRef<HTMLCanvasElement>(null);
  const place = placeOfPart(series, spot, part);
  const { px, py } = place ?? spot.at;
  const ratio = devicePixelRatio;
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const { left, top } = centredOn({ px, py }, scale, { width, height });
    const zoom = (ratio * scale * figureWidth) / picture.width;
    context.reset();
    drawPicture(context, picture, [zoom, 0, 0, zoom, ratio * left, ratio * top]);
  }, [picture, figureWidth, px, py, scale, width, height, ratio]);

  function click({ clientX, clientY, currentTarget, detail, shiftKey }: MouseEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const by = { px: (clientX - left - width / 2) / scale, py: (clientY - top - height / 2) / scale };
    if (shiftKey) selectUpTo(position);
    else if (!isChosen) chooseCrop(position, part);
    // The second half of a double click is not meant to move anything.
    else if (detail === 1) moveChosen(by);
    focusQueue();
  }
  const colour = overlayColourOf(series);
  const trace = spot.row && isLine(series) ? traceNear(series, spot.row.index, spot.at, scale, width) : '';
  const path = place ? sightsOf(part, { width, height }) : '';
  return (
    <button
      type="button"
      tabIndex={-1}
      className={place ? 'crop' : 'crop lacking'}
      aria-label={place ? `Crop ${label}` : `Crop ${label}: none`}
      aria-pressed={isChosen}
      style={{ height }}
      onClick={click}
    >
      <canvas ref={canvas} width={Math.round(width * ratio)} height={Math.round(height * ratio)} />
      <svg viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} aria-hidden>
        <path className="trace" d={trace} stroke={colour} />
        <path className="halo" d={path} />
        <path d={path} stroke={colour} />
      </svg>
    </button>
  );
}

/** A mark at the middle and a tick at each edge, which leave the ink in sight. A cap has them only along its line. */
function sightsOf(part: Part, { width, height }: Size): string {
  const level = `M-3 0h6M${-width / 2} 0h${TICK}M${width / 2} 0h${-TICK}`;
  const upright = `M0 -3v6M0 ${-height / 2}v${TICK}M0 ${height / 2}v${-TICK}`;
  return part === 'point' ? level + upright : part.startsWith('x') ? upright : level;
}

/** The stroke through a vertex, as far as `reach` screen pixels from `centre`, which is the path's origin. */
function traceNear(
  { points, breaks }: Series,
  index: number,
  centre: ImagePoint,
  scale: number,
  reach: number,
): string {
  const view = centredOn(centre, scale, { width: 0, height: 0 });
  const placeOf = (k: number) => toScreen(view, vertexOf(points, k));
  const isNear = (k: number) => k === index || Math.hypot(placeOf(k).sx, placeOf(k).sy) < reach;
  const [start, end] = [breaks.findLast((k) => k <= index) ?? 0, breaks.find((k) => k > index) ?? points.size()];
  let [from, to] = [index, index];
  while (from > start && isNear(from)) from--;
  while (to < end - 1 && isNear(to)) to++;
  return `M${range(from, to + 1)
    .map((k) => `${placeOf(k).sx} ${placeOf(k).sy}`)
    .join('L')}`;
}
