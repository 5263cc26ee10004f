// What the document keeps of a fit: only the choice of model. Its coefficients follow from the points.

export const FIT_MODELS = ['line', 'polynomial', 'power', 'exponential'] as const;

export const POLYNOMIAL_DEGREES = [2, 3, 4, 5, 6] as const;

export interface FitChoice {
  readonly model: (typeof FIT_MODELS)[number];
  /** Of a polynomial. */
  readonly degree?: (typeof POLYNOMIAL_DEGREES)[number];
  /** The lowest and the highest X that count. */
  readonly from?: number;
  readonly to?: number;
}

export interface SeriesFit {
  readonly fit?: FitChoice;
}
