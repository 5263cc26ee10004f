import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { EXTRACTIONS } from '../../../core/project/extractions/parts.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { shortened } from '../../../core/text/parsed.ts';
import { INK, line, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import { useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { toScreen, type ScreenPoint, type View } from '../../ui/view.ts';
import { differenceBehind } from './items.ts';

const GROUNDS = { first: INK.selection, second: '#5b21b6' };
const ARM = 5;
/** In screen pixels, from a place to its name. */
const LEADER = 34;

/** While a difference is in hand: the second person's points and curves, and whose reading is whose. */
export function SecondOverlay({ view }: { readonly view: View }) {
  const [item, figure] = [useOpenItem(({ item }) => item), useSession(({ figure }) => figure)];
  const difference = item?.figure === figure ? differenceBehind.get(item) : undefined;
  const { second } = figure;
  if (!difference || !second) return null;
  const { spots, secondSeries } = difference;
  const paint = (pen: Pen) => {
    for (const series of secondSeries ? [secondSeries] : second.series) drawSeries(pen, view, series);
    const isFirstAbove = (spots?.first?.py ?? Infinity) <= (spots?.second?.py ?? Infinity);
    for (const extraction of EXTRACTIONS) {
      const spot = spots?.[extraction];
      if (!spot) continue;
      const at = toScreen(view, spot);
      const to = { sx: at.sx + LEADER, sy: at.sy + (isFirstAbove === (extraction === 'first') ? -LEADER : LEADER) / 2 };
      stroke(pen, { colour: GROUNDS[extraction], width: 1.5, halo: true }, () => line(pen, at, to));
      tag(pen, shortened(second.names[extraction], 20), to, { ground: GROUNDS[extraction], text: INK.halo }, 0);
    }
  };
  return <Shape sceneFunc={paint} />;
}

function drawSeries(pen: Pen, view: View, series: Series): void {
  const isCurve = isLine(series);
  stroke(pen, { colour: GROUNDS.second, width: 1.5, halo: true, dash: isCurve ? [5, 4] : [] }, () => {
    for (const own of strokesOf(series)) {
      for (let index = 0; index < own.size(); index++) {
        const at = toScreen(view, vertexOf(own, index));
        if (isCurve) pen[index ? 'lineTo' : 'moveTo'](at.sx, at.sy);
        else cross(pen, at);
      }
    }
  });
}

function cross(pen: Pen, { sx, sy }: ScreenPoint): void {
  for (const rise of [-ARM, ARM]) line(pen, { sx: sx - ARM, sy: sy - rise }, { sx: sx + ARM, sy: sy + rise });
}
