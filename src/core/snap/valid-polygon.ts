import { union } from 'polyclip-ts';
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { Coordinate } from '../geometry/coordinate-sequence.ts';
import {
  emptied,
  isEmpty,
  sequencesOf,
  type Geometry,
  type LinearRing,
  type MultiPolygon,
  type Polygon,
} from '../geometry/geometry.ts';

type Pair = [x: number, y: number];

/**
 * Every polygon as the area it covers, without collapsed parts and with rings that cross nowhere. One that falls apart
 * becomes a MultiPolygon. Corners keep their Z and M; a new corner at a crossing has none.
 */
export function withValidPolygons(geometry: Geometry): Geometry {
  if (geometry.type === 'Polygon' || geometry.type === 'MultiPolygon') return validArea(geometry);
  if (geometry.type !== 'GeometryCollection') return geometry;
  return { ...geometry, geometries: geometry.geometries.map(withValidPolygons).filter((part) => !isEmpty(part)) };
}

function validArea(area: Polygon | MultiPolygon): Geometry {
  const corners = new Map<string, Coordinate>();
  const pairOf = (corner: Coordinate): Pair => {
    corners.set(`${corner.x} ${corner.y}`, corner);
    return [corner.x, corner.y];
  };
  const parts = (area.type === 'Polygon' ? [area] : area.geometries).filter((part) => !isEmpty(part));
  const covered = union(parts.map((part) => sequencesOf(part).map((ring) => ring.toCoordinateArray().map(pairOf))));

  const inherited = area.factory && { factory: area.factory };
  const ringOf = (pairs: readonly Pair[]): LinearRing => ({
    type: 'LinearRing',
    coordinates: AffineCoordinateSequence.fromCoordinates(pairs.map(([x, y]) => corners.get(`${x} ${y}`) ?? { x, y })),
  });
  const polygons = covered.map(([shell, ...holes]): Polygon => ({
    type: 'Polygon',
    shell: ringOf(shell),
    holes: holes.map(ringOf),
    ...inherited,
  }));
  if (!polygons.length) return emptied(area);
  if (area.type === 'Polygon' && polygons.length === 1) return polygons[0];
  return { type: 'MultiPolygon', geometries: polygons, ...inherited };
}
