// Every name here is a promise to callers: add one only on purpose.
export { AffineCoordinateSequence } from './core/geometry/affine-coordinate-sequence.ts';
export { Ordinate } from './core/geometry/coordinate-sequence.ts';
export type { Coordinate, CoordinateSequence, Envelope, Ordinates } from './core/geometry/coordinate-sequence.ts';
export { GeometryEditor, type GeometryOperation } from './core/geometry/geometry-editor.ts';
export type { Geometry, GeometryFactory } from './core/geometry/geometry.ts';
export { GeometrySnapper } from './core/snap/geometry-snapper.ts';
export { Snapper } from './core/snap/snapper.ts';
export { SnappingNoder, type Noder, type SegmentString } from './core/snap/snapping-noder.ts';
export { ValidatingNoder } from './core/snap/validating-noder.ts';
