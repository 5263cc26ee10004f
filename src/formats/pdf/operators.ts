// The shapes in which pdf.js hands over a page's content. It gives no types for them.
import type { Subpath } from '../../core/drawing/drawing.ts';
import { PathBuilder } from '../../core/drawing/path-builder.ts';
import type { Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';

export interface Operators {
  readonly fnArray: readonly number[];
  readonly argsArray: readonly unknown[];
}

/** What each operator does with its arguments, by the operator's code. */
export type Handlers = Readonly<Partial<Record<number, (...args: never[]) => void>>>;

export const matrixFrom = (numbers: ArrayLike<number>): Matrix => [
  numbers[0],
  numbers[1],
  numbers[2],
  numbers[3],
  numbers[4],
  numbers[5],
];

export const boxFrom = (numbers: ArrayLike<number>): Box => ({
  left: numbers[0],
  top: numbers[1],
  right: numbers[2],
  bottom: numbers[3],
});

const [MOVE, LINE, CUBIC, QUADRATIC] = [0, 1, 2, 3];

export function subpathsFrom(data: ArrayLike<number>, matrix: Matrix): Subpath[] {
  const path = new PathBuilder(matrix);
  let index = 0;
  const next = () => data[index++];
  while (index < data.length) {
    const command = next();
    if (command === MOVE) path.moveTo(next(), next());
    else if (command === LINE) path.lineTo(next(), next());
    else if (command === CUBIC) path.curveTo(next(), next(), next(), next(), next(), next());
    else if (command === QUADRATIC) path.quadraticTo(next(), next(), next(), next());
    else path.close();
  }
  return path.finish();
}
