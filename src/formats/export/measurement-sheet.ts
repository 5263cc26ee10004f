import { formatExact, formatSignificant, type Digits } from '../../core/text/format-number.ts';
import type { Cell } from '../cell.ts';
import { figuresIn, measurementsIn, type Exported } from './exported.ts';

/** Enough for a tenth of a pixel on any image. */
const USUAL_DIGITS = 6;

/** The header, then a line for each quantity of each measurement. */
export function measurementSheet(exported: Exported, digits: Digits): Cell[][] {
  const figures = figuresIn(exported);
  const texts = (figure: string, ...rest: string[]) =>
    [...(figures.length > 1 ? [figure] : []), ...rest].map((text) => ({ text }));
  const written = (value: number) =>
    digits === 'full' ? formatExact(value) : formatSignificant(value, digits === 'pixel' ? USUAL_DIGITS : digits);
  const lines = figures.flatMap((part) =>
    measurementsIn(part).flatMap(({ name, quantities }) =>
      quantities.map(({ name: quantity, value, unit }) => [
        ...texts(part.figure.name, name, quantity),
        Number.isFinite(value) ? { number: written(value) } : null,
        unit ? { text: unit } : null,
      ]),
    ),
  );
  return [texts('figure', 'measurement', 'quantity', 'value', 'unit'), ...lines];
}
