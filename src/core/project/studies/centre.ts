// What the points of a series are. That decides what follows from their error bars.
import { axisLabel, type Axes, type AxisName, type Centre, type Series } from '../document.ts';
import { agreedIn, centresIn, firmCentresIn } from './statements.ts';
import { kindOf } from '../series/kinds.ts';

export const CENTRE_NAMES: Readonly<Record<Centre, string>> = {
  mean: 'mean',
  median: 'median',
  'geometric-mean': 'geometric mean',
  difference: 'difference',
  ratio: 'ratio',
};

export const isEffect = (centre: Centre) => centre === 'difference' || centre === 'ratio';

/** Its interval reaches equally far each way on a log scale. */
export const isMultiplicative = (centre: Centre) => centre === 'ratio' || centre === 'geometric-mean';

export interface Setting {
  readonly axes: Axes;
  readonly caption?: string;
}

/** As the user says; else as its name, the title of the axis `along` or the caption does; else as is usual. */
export function centreOf(series: Series, { axes, caption = '' }: Setting, along: AxisName): Centre {
  const { name, spread: { meaning, centre } = {} } = series;
  const { fixedSpread, usualCentre } = kindOf(series);
  if (fixedSpread) return fixedSpread.centre;
  if (centre) return centre;
  const texts = [name, axisLabel(axes, along)];
  const firm = [...texts, caption].map((text) => agreedIn(firmCentresIn(text))).find(Boolean);
  if (firm) return firm;
  if (meaning === 'range' || meaning === 'quartiles') return 'median';
  const named = texts.map((text) => agreedIn(centresIn(text))).find((each) => each && each !== 'mean');
  // An effect has no SD, so bars that show one are round a mean.
  if (named) return meaning === 'sd' && isEffect(named) ? 'mean' : named;
  return usualCentre?.(meaning, axes, along) ?? 'mean';
}
