// Ordinary least squares for a polynomial, by QR decomposition. X is centred and scaled first, so that powers of
// years or of gigahertz lose no digits.
import { extent, mean, range, sum } from 'd3-array';
import { inverse, Matrix, QrDecomposition } from 'ml-matrix';

export interface PolynomialFit {
  /** From the constant term up. */
  readonly coefficients: readonly { readonly value: number; readonly standardError: number }[];
  readonly residuals: readonly number[];
  readonly degreesOfFreedom: number;
  readonly residualError: number;
  /** NaN where all Y are the same. */
  readonly rSquared: number;
  readonly valueAt: (x: number) => number;
}

/** Needs more than `degree + 1` points, at more than `degree` different X. */
export function polynomialFit(xs: readonly number[], ys: readonly number[], degree: number): PolynomialFit {
  const [low = 0, high = 0] = extent(xs);
  const [centre, half] = [(low + high) / 2, (high - low) / 2];
  const powers = range(degree + 1);
  const termsAt = (x: number) => powers.map((power) => ((x - centre) / half) ** power);
  const qr = new QrDecomposition(new Matrix(xs.map(termsAt)));
  const scaled = qr.solve(Matrix.columnVector([...ys]));
  const valueAt = (x: number) => termsAt(x).reduce((value, term, power) => value + term * scaled.get(power, 0), 0);

  const residuals = ys.map((y, k) => y - valueAt(xs[k]));
  const degreesOfFreedom = xs.length - powers.length;
  const unexplained = sum(residuals, (residual) => residual ** 2);
  const residualError = Math.sqrt(unexplained / degreesOfFreedom);
  const level = mean(ys) ?? NaN;

  // Column j holds ((x - centre) / half)^j, multiplied out.
  const unscaling = new Matrix(
    powers.map((i) => powers.map((j) => (i > j ? 0 : (choose(j, i) * (-centre / half) ** (j - i)) / half ** i))),
  );
  const values = unscaling.mmul(scaled).getColumn(0);
  const covarianceRoot = unscaling.mmul(inverse(qr.upperTriangularMatrix));
  return {
    coefficients: values.map((value, power) => ({
      value,
      standardError: residualError * Math.hypot(...covarianceRoot.getRow(power)),
    })),
    residuals,
    degreesOfFreedom,
    residualError,
    rSquared: ys.every((y) => y === ys[0]) ? NaN : 1 - unexplained / sum(ys, (y) => (y - level) ** 2),
    valueAt,
  };
}

const choose = (n: number, k: number): number => (k ? (choose(n - 1, k - 1) * n) / k : 1);
