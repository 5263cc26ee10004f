import { counted } from '../../text/format-number.ts';
import type { Series } from '../document.ts';
import { bars } from './bars.ts';
import { boxes } from './boxes.ts';
import { curve } from './curve/curve.ts';
import { markers } from './markers.ts';
import type { SeriesKind } from './series-kind.ts';

const KINDS: Readonly<Record<Series['kind'], SeriesKind>> = { curve, markers, bars, boxes };

export const ALL_KINDS = Object.values(KINDS);

type Kinded = Pick<Series, 'kind'>;

export const kindOf = ({ kind }: Kinded) => KINDS[kind];

export const isLine = (series: Kinded) => kindOf(series).isLine;

/** Whether a list of X values would move its points. Otherwise it is read between them. */
export const snapsByMoving = (series: Kinded) => kindOf(series).snapping === 'moves';

/** What one point of a series is called. */
export const nounFor = (kind: Series['kind']) => KINDS[kind].nouns[0];

/** "1 box", "12 markers". */
export const countedAs = (kind: Series['kind'], count: number) => counted(count, ...KINDS[kind].nouns);

/** "12 markers", "a curve with its band". */
export const described = (series: Series) =>
  kindOf(series).describe?.(series) ?? countedAs(series.kind, series.points.size());
