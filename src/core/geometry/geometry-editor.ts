import { AffineCoordinateSequence } from './affine-coordinate-sequence.ts';
import type { Coordinate, CoordinateSequence } from './coordinate-sequence.ts';
import {
  emptied,
  isEmpty,
  isRing,
  MIN_RING_SIZE,
  type Geometry,
  type GeometryFactory,
  type Polygon,
  type Primitive,
} from './geometry.ts';

type Deleted = null | undefined;

/** Gives a geometry of the same type. Nothing, or an empty one, deletes it. */
export type GeometryOperation = (geometry: Geometry, factory?: GeometryFactory) => Geometry | Deleted;

/**
 * Makes a changed copy of a geometry with the same structure. The operation sees each whole before its parts.
 * A part that becomes empty leaves its parent, and a polygon goes with its shell. Nothing checks that the result is
 * valid, beyond a point having one coordinate and a ring being closed. A line left with one coordinate is deleted.
 */
export class GeometryEditor {
  /** Whether each part of the result refers to the `userData` of the part it was made from. */
  copyUserData = false;
  private readonly factory: GeometryFactory | undefined;

  /** Without a factory, the result has that of the input. */
  constructor(factory?: GeometryFactory) {
    const gridSize = factory?.gridSize;
    if (gridSize !== undefined && !(gridSize > 0 && gridSize < Infinity)) {
      throw new RangeError(`A grid size must be a finite number above 0, not ${gridSize}.`);
    }
    this.factory = factory;
  }

  /** Edits the sequence of every point, line and ring. `change` gets a copy, which it may write to. */
  static sequenceOperation(
    change: (coordinates: CoordinateSequence, geometry: Primitive) => CoordinateSequence | Deleted,
  ): GeometryOperation {
    return (geometry) => {
      if (!('coordinates' in geometry)) return geometry;
      const coordinates = change(geometry.coordinates.copy(), geometry);
      return coordinates && { ...geometry, coordinates };
    };
  }

  /** Likewise, with the coordinates as an array of objects. */
  static coordinateOperation(
    change: (coordinates: Coordinate[], geometry: Primitive) => readonly Coordinate[] | Deleted,
  ): GeometryOperation {
    return GeometryEditor.sequenceOperation((sequence, geometry) => {
      const coordinates = change(sequence.toCoordinateArray(), geometry);
      return coordinates && AffineCoordinateSequence.fromCoordinates(coordinates);
    });
  }

  edit<Kind extends Geometry>(geometry: Kind, operation: GeometryOperation): Kind {
    const withoutCollapses: GeometryOperation = (part, factory) => {
      const changed = operation(part, factory);
      return part.type === 'LineString' && changed?.type === 'LineString' && changed.coordinates.size() === 1
        ? undefined
        : changed;
    };
    return editedGeometry(geometry, withoutCollapses, this.factory ?? geometry.factory, this.copyUserData);
  }
}

/** The editor's walk, which keeps a line of one point: a curve's stroke may be that short, and snapping drops no vertex. */
export function editedGeometry<Kind extends Geometry>(
  input: Kind,
  operation: GeometryOperation,
  factory?: GeometryFactory,
  copyUserData = false,
): Kind {
  const changed = operation(input, factory) ?? emptied(input);
  if (changed.type !== input.type) {
    throw new TypeError(`An edit must keep the type, but made a ${changed.type} of a ${input.type}.`);
  }
  const ownData = changed.userData === input.userData ? undefined : changed.userData;
  const userData = copyUserData ? (ownData ?? input.userData) : ownData;
  return {
    type: input.type,
    ...contentOf(changed, input, (part) => editedGeometry(part, operation, factory, copyUserData), factory),
    ...(factory && { factory }),
    ...(userData !== undefined && { userData }),
  } as Kind;
}

function contentOf(changed: Geometry, input: Geometry, edit: EditPart, factory?: GeometryFactory) {
  if ('geometries' in changed) return { geometries: survivors<Geometry>(changed.geometries, edit) };
  if ('shell' in changed) return ringsOf(changed, edit);
  checkShape(changed);
  const isShared = 'coordinates' in input && input.coordinates === changed.coordinates;
  return { coordinates: stored(changed.coordinates, isShared, factory) };
}

type EditPart = <Kind extends Geometry>(part: Kind) => Kind;

const survivors = <Kind extends Geometry>(parts: readonly Kind[], edit: EditPart) =>
  parts.map(edit).filter((part) => !isEmpty(part));

function ringsOf({ shell, holes = [] }: Polygon, edit: EditPart) {
  const outline = edit(shell);
  return { shell: outline, holes: isEmpty(outline) ? [] : survivors(holes, edit) };
}

function checkShape({ type, coordinates }: Primitive): void {
  const size = coordinates.size();
  if (type === 'Point' && size > 1) throw new RangeError(`A point has one coordinate, not ${size}.`);
  if (type === 'LinearRing' && size && !isRing(coordinates)) {
    throw new RangeError(`A ring needs ${MIN_RING_SIZE} or more coordinates, and must end where it starts.`);
  }
}

function stored(sequence: CoordinateSequence, isShared: boolean, factory: GeometryFactory = {}): CoordinateSequence {
  const { gridSize, createSequence } = factory;
  const own = isShared || gridSize ? sequence.copy() : sequence;
  for (let index = 0; gridSize && index < own.size(); index++) {
    own.setOrdinate(index, 'X', onGrid(own.getX(index), gridSize));
    own.setOrdinate(index, 'Y', onGrid(own.getY(index), gridSize));
  }
  return createSequence?.(own) ?? own;
}

/** Dividing by the cells per unit gives 0.3 where multiplying by 0.1 would not. */
function onGrid(value: number, gridSize: number): number {
  const cellsPerUnit = 1 / gridSize;
  return gridSize < 1 ? Math.round(value * cellsPerUnit) / cellsPerUnit : Math.round(value / gridSize) * gridSize;
}
