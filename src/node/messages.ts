// What a digitizer process sends back. A clone keeps no class, so points and failures go as their fields.
import { AffineCoordinateSequence } from '../core/geometry/affine-coordinate-sequence.ts';
import type { Figure, Series } from '../core/project/document.ts';
import type { Digitized, DigitizedPage } from './job.ts';

type SentSeries = Omit<Series, 'points'> & { readonly points: ConstructorParameters<typeof AffineCoordinateSequence> };
type SentFigure = Omit<Figure, 'series'> & { readonly series: SentSeries[] };
type Sent<Result> = Omit<Result, 'figures'> & { readonly figures: SentFigure[] };

export type Message =
  | { readonly kind: 'say' | 'showProgress'; readonly text: string }
  | { readonly kind: 'page'; readonly result: Sent<DigitizedPage> }
  | { readonly kind: 'failed'; readonly text: string; readonly exitCode: number }
  | { readonly kind: 'done'; readonly result: Sent<Digitized> };

export const sendable = <Result extends Digitized>(result: Result): Sent<Result> => ({
  ...result,
  figures: result.figures.map((figure) => ({
    ...figure,
    series: figure.series.map(({ points, ...rest }) => ({
      ...rest,
      points: [points.xy, points.z, points.m, points.getMeasures()],
    })),
  })),
});

export const received = <Result extends Sent<Digitized>>({ figures, ...rest }: Result) => ({
  ...rest,
  figures: figures.map((figure): Figure => ({
    ...figure,
    series: figure.series.map((series) => ({ ...series, points: new AffineCoordinateSequence(...series.points) })),
  })),
});
