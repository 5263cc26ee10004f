// What the document keeps of who extracted it, and of its comparison with a second extraction.
import type { ImagePoint } from '../../geometry/points.ts';

export interface ProjectCredits {
  readonly extractedBy?: string;
}

export interface FigureComparison {
  readonly differences?: readonly ImagePoint[];
}
