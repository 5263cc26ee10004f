// Where the fields of the values on offer go, so that none covers the plot or another.
import { sort } from 'd3-array';
import { AXIS_NAMES, type AxisName } from '../../../../core/project/document.ts';
import type { FoundAxes } from '../../../../core/project/finds/found.ts';
import { valuesAtTicks } from '../../../../core/project/cautions/scale-check.ts';
import { boxAround, overlap, type Box } from '../../../../core/image/region.ts';
import { toScreen, type ScreenPoint, type View } from '../../../ui/view.ts';
import { boxesOutside, type Surroundings } from '../lane.ts';

/** In screen pixels. */
const FIELD = { height: 20, letter: 7.5, padding: 10, narrowest: 22, widest: 110 };

export interface TickField extends ScreenPoint {
  readonly name: AxisName;
  readonly index: number;
  readonly text: string;
  /** What the values typed at other ticks make of this one, while it is empty. */
  readonly implied?: string;
  readonly isInvalid: boolean;
  /** On screen. */
  readonly box: Box;
  /** It has no room, and shows only when its tick is pointed at. */
  readonly isFolded: boolean;
}

const widthFor = (text: string) =>
  Math.min(Math.max(text.length * FIELD.letter + FIELD.padding, FIELD.narrowest), FIELD.widest);

/** Values that cannot be read get their room first, then the ends of each axis. */
export function tickFields(offer: FoundAxes, around: Omit<Surroundings, 'plot'>, view: View): TickField[] {
  const fields = AXIS_NAMES.flatMap((name) => {
    const { ticks, scale } = offer[name];
    const implied = valuesAtTicks(ticks, ticks, scale);
    const sized = ticks.map((tick, index) => ({
      tick,
      width: widthFor(tick.text || (implied.at(index) ?? '')),
      height: FIELD.height,
    }));
    const boxes = boxesOutside(name, sized, { ...around, plot: boxAround(offer.corners) }, view);
    return ticks.map((tick, index) => ({
      ...toScreen(view, tick),
      name,
      index,
      text: tick.text,
      implied: implied.at(index),
      isInvalid: scale !== 'category' && tick.text !== '' && tick.value === null,
      box: boxes[index],
      isFolded: false,
    }));
  });
  const isEnd = ({ name, index }: TickField) => index === 0 || index === offer[name].ticks.length - 1;
  const taken: Box[] = [];
  for (const field of sort(fields, (each) => (each.isInvalid ? 0 : isEnd(each) ? 1 : 2))) {
    field.isFolded = taken.some((box) => overlap(box, field.box));
    if (!field.isFolded) taken.push(field.box);
  }
  return fields;
}
