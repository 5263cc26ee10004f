import { range } from 'd3-array';
import { ChevronRight, X } from 'lucide-react';
import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import type { Doubt, Series } from '../../../core/project/document.ts';
import { remedyPlaces } from '../../../core/project/finds/doubts.ts';
import { remedyFor } from '../../../core/project/edits/doubts.ts';
import { DOUBT_ID, showDoubt } from '../../store/doubts.ts';
import { useSession } from '../../store/editor.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useResize } from '../../ui/use-resize.ts';
import { screenDistance, toScreen, type View } from '../../ui/view.ts';
import { useLookingText } from '../../worker/looking.ts';
import { applyRemedy, close, dismiss, remedyLabel } from './actions.ts';
import { freeSpot, nearestIn } from './free-spot.ts';
import { RemedyMarks } from './RemedyMarks.tsx';

/** In screen pixels, as in doubts.css. */
const RING_RADIUS = 14;
/** Of each series: enough to tell where it runs. */
const MOST_AVOIDED = 60;

interface Props {
  readonly series: Series;
  readonly doubts: readonly Doubt[];
  readonly index: number;
  readonly view: View;
}

const somePointsOf = ({ points }: Series) =>
  range(0, points.size(), Math.ceil(points.size() / MOST_AVOIDED) || 1).map((index) => vertexOf(points, index));

/** One doubt, tied to its place by a line, with its remedy and its dismissal. */
export function Callout({ series, doubts, index, view }: Props) {
  const doubt = doubts[index];
  const picture = useSession(({ image }) => image);
  const all = useSession(({ figure }) => figure.series);
  const remedy = useMemo(() => remedyFor(series, doubt), [series, doubt]);
  const looking = useLookingText();
  const [isMending, setMending] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useResize(box, setSize);
  const corner = useMemo(() => {
    const onScreen = (place: ImagePoint) => toScreen(view, place);
    const places = [...remedyPlaces(doubt), ...doubts.map(({ at }) => at)].map(onScreen);
    const points = all.flatMap(somePointsOf).map(onScreen);
    return freeSpot(view, size, { picture, at: onScreen(doubt.at), places, points });
  }, [picture, view, size, doubt, doubts, all]);
  const at = toScreen(view, doubt.at);
  const edge = nearestIn(corner, size, at);
  const inRing = RING_RADIUS / Math.max(RING_RADIUS, screenDistance(edge, at));
  const leader = `M${edge.sx} ${edge.sy}l${(at.sx - edge.sx) * (1 - inRing)} ${(at.sy - edge.sy) * (1 - inRing)}`;

  function mend(): void {
    setMending(true);
    void applyRemedy(series, doubt).finally(() => setMending(false));
  }
  function key(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close(series);
  }
  return (
    <>
      <svg aria-hidden>
        <path className="leader" d={leader} />
        {remedy && <RemedyMarks remedy={remedy} view={view} />}
      </svg>
      <div
        ref={box}
        id={DOUBT_ID}
        className="doubt"
        role="group"
        aria-label={`Doubt about ${series.name}`}
        aria-describedby={`${DOUBT_ID}-reason`}
        tabIndex={-1}
        style={{ left: corner.sx, top: corner.sy }}
        onKeyDown={key}
      >
        <p id={`${DOUBT_ID}-reason`} aria-live="polite">
          {doubt.reason}
        </p>
        <IconButton icon={X} label="Close the doubt" onClick={() => close(series)} />
        <div className="row">
          {isMending ? (
            <Spinner text={looking ?? 'Mending…'} />
          ) : (
            <>
              {remedy && (
                <Button look={remedy.kind === 'remove' ? 'plain' : 'primary'} className="small remedy" onClick={mend}>
                  {remedyLabel(remedy, series)}
                </Button>
              )}
              <Button className="small" onClick={() => dismiss(series, doubt)}>
                It’s right
              </Button>
              {doubts.length > 1 && (
                <Button
                  look="quiet"
                  className="small next"
                  title="Next doubt"
                  onClick={() => showDoubt(series, (index + 1) % doubts.length)}
                >
                  <span className="unseen">Next doubt. This is </span>
                  {index + 1}/{doubts.length}
                  <ChevronRight size={14} aria-hidden />
                </Button>
              )}
            </>
          )}
        </div>
      </div>
    </>
  );
}
