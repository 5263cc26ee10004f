import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState, type PointerEvent } from 'react';
import type { Size } from '../../../core/drawing/vector-document.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, type Box } from '../../../core/image/region.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { PageImage, type Paged } from './PageImage.tsx';
import './page-picker.css';

interface Props {
  readonly document: Paged;
  readonly name: string;
  /** `box` is in the page's units. */
  readonly onPick: (page: number, box?: Box) => void;
  readonly onCancel: () => void;
}

const THUMBNAIL = { row: 150, pixels: 240 };
const SHEET_PIXELS = 1500;
/** Of the page: a smaller box is a slip of the hand. */
const SMALLEST_BOX = 0.03;

export default function PagePicker({ document, name, onPick, onCancel }: Props) {
  const [page, setPage] = useState(1);
  const [size, setSize] = useState<Size>();
  /** In shares of the page. */
  const [corners, setCorners] = useState<readonly [ImagePoint, ImagePoint]>();
  const drawn = corners && boxAround(corners);
  const box = drawn && Math.min(drawn.right - drawn.left, drawn.bottom - drawn.top) > SMALLEST_BOX ? drawn : undefined;

  function drag(event: PointerEvent<HTMLElement>): void {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const share = (value: number) => Math.max(0, Math.min(1, value));
    const at = { px: share((event.clientX - left) / width), py: share((event.clientY - top) / height) };
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId);
      setCorners([at, at]);
    } else if (corners && event.currentTarget.hasPointerCapture(event.pointerId)) setCorners([corners[0], at]);
  }

  function pick(): void {
    const { width = 0, height = 0 } = size ?? {};
    onPick(
      page,
      box &&
        size && {
          left: box.left * width,
          top: box.top * height,
          right: box.right * width,
          bottom: box.bottom * height,
        },
    );
  }

  return (
    <Dialog title={`Choose a figure in “${name}”`} holdsWork onClose={onCancel}>
      <div className="page-picker">
        <Thumbnails
          document={document}
          page={page}
          onPage={(chosen) => {
            setPage(chosen);
            setCorners(undefined);
          }}
        />
        <div className="desk">
          <div className="sheet" data-testid="sheet" onPointerDown={drag} onPointerMove={drag}>
            <PageImage key={page} document={document} page={page} pixels={SHEET_PIXELS} onSize={setSize} />
            {box && (
              <div
                className="box"
                style={{
                  inset: [box.top, 1 - box.right, 1 - box.bottom, box.left].map((side) => `${100 * side}%`).join(' '),
                }}
              />
            )}
          </div>
        </div>
      </div>
      <div className="row spread">
        <p className="muted">Drag a box round the figure, with its labels and its legend.</p>
        <Button look="primary" onClick={pick}>
          {box ? 'Open this figure' : `Open all of page ${page}`}
        </Button>
      </div>
    </Dialog>
  );
}

function Thumbnails({ document, page, onPage }: { document: Paged; page: number; onPage: (page: number) => void }) {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const rows = useVirtualizer({
    count: document.pageCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => THUMBNAIL.row,
  });
  return (
    <div ref={scroller} className="thumbnails" role="group" aria-label="Pages">
      <div style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <button
            key={index}
            type="button"
            style={{ top: start }}
            aria-label={`Page ${index + 1}`}
            aria-pressed={index + 1 === page}
            onClick={() => onPage(index + 1)}
          >
            <PageImage document={document} page={index + 1} pixels={THUMBNAIL.pixels} />
            {index + 1}
          </button>
        ))}
      </div>
    </div>
  );
}
