// A forest plot as one series: a marker for each row, whatever its size, with its interval as error bars.
import { max } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundSeries } from '../../../core/project/finds/found.ts';
import { counted } from '../../../core/text/format-number.ts';
import { fillColour } from '../../image/background.ts';
import { colourAt, medianColour } from '../../image/colour.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Plot } from '../../layout/axes/plot.ts';

const UNCERTAINTY = 0.3;

export function findForest({ raster }: FigureAnalysis, plot?: Plot): FoundSeries | undefined {
  const rows = plot?.forest;
  if (!rows) return undefined;
  const cut = rows.filter(({ isCut }) => isCut);
  const reason = `In ${counted(cut.length, 'row')}, such as this, the estimate or an end of the interval is not to be seen.`;
  return {
    kind: 'markers',
    colour: fillColour(raster, medianColour(rows.map(({ px, py }) => colourAt(raster, px, py)))),
    points: rows.map(({ px, py, details, isCut }) => ({
      px,
      py,
      details,
      uncertainty: isCut ? DOUBTFUL_UNCERTAINTY : UNCERTAINTY,
    })),
    style: { width: max(rows, ({ size }) => size) ?? 0 },
    doubts: cut.slice(0, 1).map(({ px, py }) => ({ reason, at: { px, py } })),
  };
}
