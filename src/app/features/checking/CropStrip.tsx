import { range } from 'd3-array';
import { Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { pixelDistance } from '../../../core/geometry/points.ts';
import type { Figure, Series } from '../../../core/project/document.ts';
import { remedyPlaces } from '../../../core/project/finds/doubts.ts';
import type { Part, Spot } from '../../../core/project/review/spots.ts';
import { isLine, kindOf } from '../../../core/project/series/kinds.ts';
import { readingColumns } from '../../../core/project/table/columns.ts';
import { counted } from '../../../core/text/format-number.ts';
import { useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { Button } from '../../ui/Button.tsx';
import { useResize } from '../../ui/use-resize.ts';
import { Crop } from './Crop.tsx';
import { addChosen, canRemove, removeChosen, useCrops, type Crops } from './crops.ts';
import { pressInQueue } from './keys.ts';
import { focusQueue } from './queue.ts';

/** In screen pixels. All parts of a point share the height, and the point itself takes a double share. */
const CROP = { least: 46, most: 76, gap: 4, height: 108 };
/** How much of the figure a crop spans: so many widths of a marker, or else a share of the longer side. */
const SPAN = { markers: 2.6, share: 0.03, leastPixels: 20 };

const PART_NAMES: Record<Part, string> = {
  point: 'point',
  yHigh: 'upper cap',
  yLow: 'lower cap',
  xHigh: 'right cap',
  xLow: 'left cap',
  q3: 'third quartile',
  q1: 'first quartile',
  base: 'base',
};

function spanOf(series: Series, { width, height }: Figure): number {
  const marker = isLine(series) || kindOf(series).hasBody ? undefined : series.pen?.width;
  return Math.max(SPAN.leastPixels, marker ? SPAN.markers * marker : SPAN.share * Math.max(width, height));
}

export function CropStrip() {
  const crops = useCrops(({ crops }) => crops);
  return crops ? <Strip key={crops.own.series.id} crops={crops} /> : null;
}

/** Only the crops in sight exist, however many points there are. */
function Strip({ crops }: { readonly crops: Crops }) {
  const { own, spots, parts, chosen } = crops;
  const { series } = own;
  const [figure, table] = [useSession(({ figure }) => figure), useSession(({ table }) => table)];
  const doubt = useOpenItem(({ item }) => item?.doubt);
  const selected = useSession(({ selection }) => selection.get(series.id));
  const several = selected && selected.size > 1 ? selected : undefined;
  const scroller = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [scrolled, setScrolled] = useState(0);
  useResize(scroller, setSize);
  const pitch = Math.max(CROP.least, Math.min(CROP.most, Math.floor(size.width / spots.length)));
  const position = chosen?.position;
  useEffect(() => {
    const list = scroller.current;
    if (!list || position === undefined) return;
    const [least, most] = [(position + 2) * pitch - list.clientWidth, (position - 1) * pitch];
    list.scrollLeft = Math.max(least, Math.min(most, list.scrollLeft));
  }, [position, pitch]);

  const width = pitch - CROP.gap;
  const share = Math.min(CROP.height / (parts.length + 1), CROP.most / 2);
  const scale = width / spanOf(series, figure);
  const doubted = doubt ? [doubt.at, ...remedyPlaces(doubt)] : [];
  const columns = readingColumns(table);
  const valuesOf = ({ row, at }: Spot) => {
    const reading = row ?? table.read(at, false);
    return [reading.label ?? [], table.calibration ? columns.map(({ text }) => text(reading, 3)) : []].flat();
  };
  function lookOf({ at, row }: Spot): string | undefined {
    if (!row) return 'offered';
    if (several?.has(row.index)) return 'selected';
    return row.doubtful || doubted.some((place) => pixelDistance(place, at) * scale < CROP.gap)
      ? 'doubtful'
      : undefined;
  }
  const spot = chosen && spots[chosen.position];
  return (
    <section className="crop-strip" aria-label={`Crops of ${series.name}`} onKeyDown={pressInQueue}>
      <div
        ref={scroller}
        className="crops"
        tabIndex={0}
        role="group"
        aria-label="Crops"
        onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollLeft)}
      >
        <div style={{ width: spots.length * pitch }}>
          {range(Math.floor(scrolled / pitch), Math.min(spots.length, (scrolled + size.width) / pitch)).map((k) => (
            <figure key={k} className={lookOf(spots[k])} style={{ left: k * pitch, width }}>
              {parts.map((part) => (
                <Crop
                  key={part}
                  {...{ series, part, scale, width }}
                  spot={spots[k]}
                  position={k}
                  height={Math.floor(part === 'point' ? 2 * share : share)}
                  label={`${k + 1}, ${PART_NAMES[part]}`}
                  isChosen={k === position && part === chosen?.part}
                />
              ))}
              <figcaption>
                {valuesOf(spots[k])
                  .slice(0, 2)
                  .map((value, line) => (
                    <span key={line}>{value}</span>
                  ))}
              </figcaption>
            </figure>
          ))}
        </div>
      </div>
      <div className="row strip-foot" onClick={focusQueue}>
        <span role="status">
          {chosen
            ? `${chosen.position + 1} of ${spots.length}, ${PART_NAMES[chosen.part]}`
            : `${series.name}: ${counted(spots.length, 'crop')}`}
          {spot && <span className="unseen">: {valuesOf(spot).join(', ')}</span>}
        </span>
        <span className="muted hint">
          {spot?.row
            ? 'Move it with Shift and the arrow keys, or click where it belongs.'
            : 'The arrow keys choose a crop.'}
        </span>
        {spot?.offered && (
          <Button look="quiet" className="small" icon={Plus} onClick={addChosen}>
            Add this one <kbd aria-hidden>Space</kbd>
          </Button>
        )}
        {(several ?? (spot && canRemove(series, spot, chosen.part))) && (
          <Button look="quiet" className="small" icon={Trash2} onClick={removeChosen}>
            Remove {several && `${several.size} points`} <kbd aria-hidden>Del</kbd>
          </Button>
        )}
      </div>
    </section>
  );
}
