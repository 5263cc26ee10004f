import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Remedy } from '../../../core/project/finds/found.ts';
import { toScreen, type View } from '../../ui/view.ts';

const RING = 'm-9 0a9 9 0 1 0 18 0a9 9 0 1 0 -18 0';
const CROSS = 'm-7 -7l14 14m0 -14l-14 14';

/** What a remedy would do: rings round points to add or a waypoint to pass, crosses on points to take out. */
export function RemedyMarks({ remedy, view }: { readonly remedy: Remedy; readonly view: View }) {
  const mark = (place: ImagePoint) => {
    const { sx, sy } = toScreen(view, place);
    return `M${sx} ${sy}${remedy.kind === 'remove' ? CROSS : RING}`;
  };
  const path = (remedy.kind === 'via' ? [remedy.at] : remedy.points).map(mark).join('');
  return (
    <g className={`remedy-marks ${remedy.kind}`}>
      <path className="halo" d={path} />
      <path d={path} />
    </g>
  );
}
