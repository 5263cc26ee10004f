// Ways into the XML of an Engauge project.
import { XmlElement } from '@rgrove/parse-xml';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { FileError } from '../file-error.ts';

export const damaged = (cause: string) => new FileError(`The Engauge project is damaged: ${cause}.`);

/** Those at the end of a path of names. */
export const elementsAt = (parent: XmlElement, ...path: string[]): XmlElement[] =>
  path.reduce(
    (parents, name) =>
      parents.flatMap(({ children }) =>
        children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
      ),
    [parent],
  );

export const attributeOf = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.attributes[name];

/** Of the `PositionScreen` or `PositionGraph` of a point. */
export function positionOf(point: XmlElement, name: 'PositionScreen' | 'PositionGraph'): [number, number] {
  const position = elementsAt(point, name).at(0);
  const [x, y] = ['X', 'Y'].map((field) => Number(attributeOf(position, field)?.trim() || NaN));
  if (!Number.isFinite(x + y)) throw damaged(`a point has no valid ${name}`);
  return [x, y];
}

export function pixelOf(point: XmlElement): ImagePoint {
  const [px, py] = positionOf(point, 'PositionScreen');
  return { px, py };
}
