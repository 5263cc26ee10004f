import { useEffect, useRef } from 'react';
import { sampleOf } from '../../core/overlay/sample.ts';
import type { Series } from '../../core/project/document.ts';
import { drawPicture } from '../picture/picture.ts';
import { lacksImage, useSession } from '../store/editor.ts';
import { overlayColourOf } from '../store/overlay-colours.ts';
import { useProposal } from '../store/proposal/store.ts';
import { onPanel } from '../ui/series-colour.ts';
import { overviewOf } from './overview.ts';

/** In CSS pixels, inside its frame. */
const SIZE = { width: 26, height: 18 };
/** In milliseconds: a drag changes the series many times a second. */
const PAUSE = 80;

interface Props {
  readonly series: Series;
}

export function SeriesDot({ series }: Props) {
  const colour = useSession(() => overlayColourOf(series));
  return <span className="series-dot" style={{ color: onPanel(colour) }} aria-hidden />;
}

/** The series as the figure prints it, framed in the colour that it is drawn in. Where that is not to be had, a dot. */
export function SeriesSymbol({ series }: Props) {
  const isOffered = useProposal((proposal) => proposal.series.proposed.some((each) => each.series === series));
  const isInFigure = useSession(({ figure }) => figure.series.some(({ id }) => id === series.id));
  const isPrinted = !useSession(lacksImage) && (isOffered || isInFigure) && series.points.size() > 0;
  return (
    <span className="series-symbol">
      {isPrinted ? <Printed series={series} isOffered={isOffered} /> : <SeriesDot series={series} />}
    </span>
  );
}

function Printed({ series, isOffered }: Props & { readonly isOffered: boolean }) {
  const [image, figure] = [useSession(({ image }) => image), useSession(({ figure }) => figure)];
  const proposed = useProposal((proposal) => (isOffered ? proposal.series.proposed : undefined));
  const colour = useSession(() => overlayColourOf(series));
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => {
      const all = proposed?.map((each) => each.series) ?? figure.series;
      const [context, sample] = [canvas.current?.getContext('2d'), sampleOf(series, figure, all, overviewOf(image))];
      if (!context || !sample) return;
      const { width, height } = context.canvas;
      const scale = width / sample.width;
      context.clearRect(0, 0, width, height);
      context.imageSmoothingQuality = 'high';
      const [across, down] = [(scale * figure.width) / image.width, (scale * figure.height) / image.height];
      const [left, top] = [width / 2 - scale * sample.centre.px, height / 2 - scale * sample.centre.py];
      drawPicture(context, image, [across, 0, 0, down, left, top]);
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [series, proposed, figure, image]);
  return (
    <canvas
      ref={canvas}
      width={2 * SIZE.width}
      height={2 * SIZE.height}
      style={{ ...SIZE, borderColor: colour }}
      aria-hidden
    />
  );
}
