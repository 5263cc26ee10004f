// Every name here is a promise to callers: add one only on purpose.
export { AffineCoordinateSequence } from './core/geometry/affine-coordinate-sequence.ts';
export { Ordinate } from './core/geometry/coordinate-sequence.ts';
export type { Coordinate, CoordinateSequence, Envelope, Ordinates } from './core/geometry/coordinate-sequence.ts';
export { Snapper } from './core/snap/snapper.ts';
