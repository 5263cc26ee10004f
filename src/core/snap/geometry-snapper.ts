import { editedGeometry, GeometryEditor } from '../geometry/geometry-editor.ts';
import { envelopeOf, sequencesOf, type Geometry } from '../geometry/geometry.ts';
import { asLine, type Line } from '../geometry/sequences.ts';
import { checkedMagnitude, checkedTolerance } from './checks.ts';
import { snappedLine, targetsOf } from './line-snapper.ts';
import { withValidPolygons } from './valid-polygon.ts';

const SHARE_OF_SIZE = 1e-9;
/** Just under a cell's diagonal, so that a corner reaches the cell's centre with room to spare. */
const SHARE_OF_CELL = 2 / 1.415;

/**
 * Snaps the vertices and segments of a geometry to the vertices of another, or to its own. Nearly coincident edges
 * become coincident, and narrow spikes and slivers collapse. No vertex is dropped, so some may repeat, and a large
 * tolerance can leave a polygon invalid unless the result is cleaned.
 */
export class GeometrySnapper<Kind extends Geometry = Geometry> {
  private readonly source: Kind;

  constructor(source: Kind) {
    this.source = source;
  }

  /** Snaps `a` to `b`, and then `b` to the result, so that they share as many vertices as they can. */
  static snap<A extends Geometry, B extends Geometry>(a: A, b: B, tolerance: number): [A, B] {
    const first = new GeometrySnapper(a).snapTo(b, tolerance);
    return [first, new GeometrySnapper(b).snapTo(first, tolerance)];
  }

  static snapToSelf(geometry: Geometry, tolerance: number, cleanResult = false): Geometry {
    return new GeometrySnapper(geometry).snapToSelf(tolerance, cleanResult);
  }

  /** 0 for an empty geometry. */
  static computeSizeBasedSnapTolerance(geometry: Geometry): number {
    const { minX, minY, maxX, maxY } = envelopeOf(geometry);
    return Math.max(Math.min(maxX - minX, maxY - minY), 0) * SHARE_OF_SIZE;
  }

  /** By size, or by the precision grid where that gives more. Of two geometries, the smaller tolerance. */
  static computeOverlaySnapTolerance(geometry: Geometry, other?: Geometry): number {
    const byGrid = (geometry.factory?.gridSize ?? 0) * SHARE_OF_CELL;
    const own = Math.max(GeometrySnapper.computeSizeBasedSnapTolerance(geometry), byGrid);
    return other ? Math.min(own, GeometrySnapper.computeOverlaySnapTolerance(other)) : own;
  }

  snapTo(target: Geometry, tolerance: number): Kind {
    return this.snapped(target, tolerance, false);
  }

  /** With `cleanResult`, polygons come out valid. Points and lines need no cleaning. */
  snapToSelf(tolerance: number, cleanResult = false): Geometry {
    const snapped = this.snapped(this.source, tolerance, true);
    return cleanResult ? withValidPolygons(snapped) : snapped;
  }

  private snapped(target: Geometry, tolerance: number, isSelf: boolean): Kind {
    checkedTolerance(tolerance);
    checkedLines(this.source);
    const targets = targetsOf(checkedLines(target));
    const snap = GeometryEditor.sequenceOperation((line) =>
      targets ? snappedLine(asLine(line), targets, tolerance, isSelf) : line,
    );
    // A precision grid would round the vertices off their targets again.
    const { factory } = this.source;
    const snapped = editedGeometry(this.source, snap, factory && { ...factory, gridSize: undefined });
    return factory ? { ...snapped, factory } : snapped;
  }
}

function checkedLines(geometry: Geometry): Line[] {
  const lines = sequencesOf(geometry).map(asLine);
  lines.forEach(({ xy }, index) => checkedMagnitude(xy, index));
  return lines;
}
