// What a digitizer process sends back. A clone keeps no class, so points and failures go as their fields.
import { AffineCoordinateSequence } from '../core/geometry/affine-coordinate-sequence.ts';
import type { Figure, Series } from '../core/project/document.ts';
import type { Digitized } from './digitize-file.ts';

type SentSeries = Omit<Series, 'points'> & { readonly points: ConstructorParameters<typeof AffineCoordinateSequence> };
type Sent = Omit<Digitized, 'figures'> & { readonly figures: (Omit<Figure, 'series'> & { series: SentSeries[] })[] };

export type Message =
  | { readonly kind: 'say' | 'showProgress'; readonly text: string }
  | { readonly kind: 'failed'; readonly text: string; readonly exitCode: number }
  | { readonly kind: 'done'; readonly result: Sent };

export const sendable = ({ figures, unread }: Digitized): Sent => ({
  unread,
  figures: figures.map((figure) => ({
    ...figure,
    series: figure.series.map(({ points, ...rest }) => ({
      ...rest,
      points: [points.xy, points.z, points.m, points.getMeasures()],
    })),
  })),
});

export const received = ({ figures, unread }: Sent): Digitized => ({
  unread,
  figures: figures.map((figure) => ({
    ...figure,
    series: figure.series.map((series) => ({ ...series, points: new AffineCoordinateSequence(...series.points) })),
  })),
});
