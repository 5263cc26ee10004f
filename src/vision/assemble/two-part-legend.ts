// A legend in two parts gives a colour to each value of one factor, and in grey a dash or a marker to each of another.
import { least, sort } from 'd3-array';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { difference, fromHex, hasHue, isGrey } from '../image/colour.ts';
import { twoPartName } from '../layout/legend/two-part-names.ts';

interface Key {
  readonly text: string;
  /** Of its sample, as #rrggbb. */
  readonly colour: string;
}

/** Of the costs of two styles. */
const CLEAR_LEAD = 0.1;

/** Empty unless the legend is of this kind. `styleCost` is from 0, and leaves colour aside. */
export function twoPartNames<Own, OwnKey extends Key>(
  all: readonly Own[],
  keys: readonly OwnKey[],
  colourOf: (series: Own) => FoundSeries['colour'],
  styleCost: (series: Own, key: OwnKey) => number,
): Map<Own, string> {
  const [styles, colours] = [true, false].map((grey) => keys.filter((key) => key.text && isGrey(key.colour) === grey));
  if (styles.length < 2 || colours.length < 2 || all.some((series) => isGrey(colourOf(series))))
    return new Map<Own, string>();
  const names = all.flatMap((series) => {
    const own = colourOf(series);
    const colour = least(
      colours.filter((key) => hasHue(own, key.colour)),
      (key) => difference(fromHex(own), fromHex(key.colour)),
    );
    const [style, next] = sort(styles, (key) => styleCost(series, key));
    const isClear = styleCost(series, next) - styleCost(series, style) > CLEAR_LEAD;
    return colour && isClear ? [[series, twoPartName(colour.text, style.text)] as const] : [];
  });
  const unique = names.filter(([series, name]) => names.every((other) => other[0] === series || other[1] !== name));
  return new Map(unique.length > colours.length ? unique : []);
}
