import type { MarkerShape } from '../../core/project/document.ts';

const regular = (corners: number, radius: number, firstDegrees: number) =>
  Array.from({ length: corners }, (_, k) => {
    const angle = ((firstDegrees + (360 * k) / corners) * Math.PI) / 180;
    return [radius * Math.cos(angle), radius * Math.sin(angle)] as const;
  });

/** Outlines about the origin that look the size of a circle of radius 1. */
export const MARKER_OUTLINES: Record<MarkerShape, readonly (readonly [number, number])[]> = {
  circle: regular(20, 1, 0),
  square: regular(4, 1.25, 45),
  triangle: regular(3, 1.4, -90),
  diamond: regular(4, 1.3, 0),
  wedge: regular(3, 1.4, 90),
};

export function markerSvgPath(shape: MarkerShape, x: number, y: number, radius: number): string {
  const corners = MARKER_OUTLINES[shape].map(
    ([u, v]) => `${(x + u * radius).toFixed(2)} ${(y + v * radius).toFixed(2)}`,
  );
  return `M${corners.join('L')}Z`;
}
