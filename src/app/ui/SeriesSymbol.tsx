import type { Series } from '../../core/project/document.ts';
import { markerSvgPath } from './marker-shapes.ts';
import { onPanel } from './series-colour.ts';

export function SeriesSymbol({ series: { shape, colour } }: { series: Series }) {
  return (
    <svg className="series-symbol" width="14" height="14" aria-hidden>
      <path d={markerSvgPath(shape, 7, 7, 4.8)} style={{ fill: onPanel(colour) }} />
    </svg>
  );
}
