import { AffineCoordinateSequence } from '../src/index.ts';

/** A sequence from [x, y] pairs, or from [x, y, z, m]. */
export const line = (...points) =>
  AffineCoordinateSequence.fromCoordinates(points.map(([x, y, z, m]) => ({ x, y, z, m })));

/** "0 0, 1 1" is a line of two vertices. */
export const parsed = (text) => (text ? text.split(',').map((point) => point.trim().split(' ').map(Number)) : []);

export const lineString = (text) => ({ type: 'LineString', coordinates: line(...parsed(text)) });

export function polygon(...texts) {
  const [shell, ...holes] = texts.map((text) => ({ ...lineString(text), type: 'LinearRing' }));
  return { type: 'Polygon', shell, holes };
}

/** A geometry's coordinates as text, nested as its parts are. */
export const shapeOf = ({ coordinates, geometries, shell, holes }) =>
  coordinates ? String(coordinates) : (geometries ?? [shell, ...holes]).map(shapeOf);

export const pairsOf = (sequence) => sequence.toCoordinateArray().map(({ x, y }) => [x, y]);

/** Vertices about a pixel apart along straight legs, as a trace has. */
export function dense(...corners) {
  const legs = corners.slice(1).flatMap(([x, y], k) => {
    const [fromX, fromY] = corners[k];
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY));
    return Array.from({ length: steps }, (_, i) => [
      fromX + ((x - fromX) * i) / steps,
      fromY + ((y - fromY) * i) / steps,
    ]);
  });
  return line(...legs, corners.at(-1));
}

/** By brute force, and without the code under test. */
export function distanceTo(points, [x, y]) {
  const distances = points.map(([ax, ay], k) => {
    const [bx, by] = points[k + 1] ?? points[k];
    const [dx, dy] = [bx - ax, by - ay];
    const t = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    return Math.hypot(x - ax - t * dx, y - ay - t * dy);
  });
  return Math.min(...distances);
}
