// Where the fields of the values on offer go, so that none covers another.
import { sort } from 'd3-array';
import { heightOf, widthOf } from '../../../../core/drawing/boxes.ts';
import { AXIS_NAMES, type AxisName } from '../../../../core/project/document.ts';
import type { FoundAxes } from '../../../../core/project/finds/found.ts';
import { valuesAtTicks } from '../../../../core/project/cautions/scale-check.ts';
import { boxAround, overlap, type Box } from '../../../../core/image/region.ts';
import { toScreen, type ScreenPoint, type View } from '../../../ui/view.ts';

/** In screen pixels, as proposal.css has them. `gap` is the way from a tick to its field. */
const FIELD = { height: 24, letter: 7.5, padding: 12, narrowest: 24, widest: 110, gap: 8 };
/** In screen pixels. In a smaller plot the fields would hide the data, so only those at the ends show. */
const ROOMY_PLOT = 240;

export interface TickField extends ScreenPoint {
  readonly name: AxisName;
  readonly index: number;
  readonly text: string;
  /** What the values typed at other ticks make of this one, while it is empty. */
  readonly implied?: string;
  readonly isInvalid: boolean;
  /** On a Y axis, how far right of its tick it starts. */
  readonly indent: number;
  /** It has no room, and shows only when its tick is pointed at. */
  readonly isFolded: boolean;
}

/** Values that cannot be read get their room first, then the ends of each axis. */
export function tickFields(offer: FoundAxes, view: View): TickField[] {
  const fields = AXIS_NAMES.flatMap((name) => {
    const { ticks, scale } = offer[name];
    const implied = valuesAtTicks(ticks, ticks, scale);
    return ticks.map((tick, index) => ({
      ...toScreen(view, tick),
      name,
      index,
      text: tick.text,
      implied: implied.at(index),
      isInvalid: scale !== 'category' && tick.text !== '' && tick.value === null,
      indent: FIELD.gap,
      isFolded: false,
    }));
  });
  const isEnd = ({ name, index }: TickField) => index === 0 || index === offer[name].ticks.length - 1;
  const plot = boxAround(offer.corners);
  const isSmall = view.scale * Math.min(widthOf(plot), heightOf(plot)) < ROOMY_PLOT;
  const taken: Box[] = [];
  const obstacleTo = (field: TickField) => taken.find((box) => overlap(box, boxOf(field)));
  for (const field of sort(fields, (each) => (each.isInvalid ? 0 : isEnd(each) ? 1 : 2))) {
    // The first ticks of both axes often share the corner.
    const inCorner = field.name === 'y' && isEnd(field) && obstacleTo(field);
    if (inCorner) field.indent = inCorner.right - field.sx + 2;
    field.isFolded = obstacleTo(field) !== undefined || (isSmall && !isEnd(field) && !field.isInvalid);
    if (field.isFolded) field.indent = FIELD.gap;
    else taken.push(boxOf(field));
  }
  return fields;
}

function boxOf({ name, sx, sy, text, implied = '', indent }: TickField): Box {
  const width = Math.min(
    Math.max((text || implied).length * FIELD.letter + FIELD.padding, FIELD.narrowest),
    FIELD.widest,
  );
  const [left, top] =
    name === 'x' ? [sx - width / 2, sy - FIELD.gap - FIELD.height] : [sx + indent, sy - FIELD.height / 2];
  return { left, top, right: left + width, bottom: top + FIELD.height };
}
