import { extent, max } from 'd3-array';
import type { Fit } from '../../../core/project/fits/fit.ts';
import type { Table } from '../../../core/project/table/table.ts';

const [WIDTH, HEIGHT, MARGIN] = [300, 72, 6];

/** Along X as the figure has it. A pattern in it says that the model is wrong. */
export function ResidualPlot({ fit: { points, residualTitle }, table }: { readonly fit: Fit; readonly table: Table }) {
  const placeOf = (x: number) => table.calibration?.scales.x.forward(x) ?? x;
  const [low = 0, high = 1] = extent(points, ({ row }) => placeOf(row.x));
  const largest = max(points, ({ residual }) => Math.abs(residual)) ?? 0;
  const dots = points
    .filter(({ row }) => Number.isFinite(placeOf(row.x)))
    .map(({ row, residual }) => {
      const across = MARGIN + ((WIDTH - 2 * MARGIN) * (placeOf(row.x) - low)) / (high - low);
      return `M${across.toFixed(1)} ${((MARGIN - HEIGHT / 2) * (residual / largest || 0)).toFixed(1)}h0`;
    });
  return (
    <figure className="residuals">
      <svg viewBox={`0 ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`} aria-hidden>
        <path className="zero" d={`M0 0H${WIDTH}`} />
        <path className="dots" d={dots.join('')} />
      </svg>
      <figcaption className="muted">
        The {residualTitle} along X, up to ±{largest.toPrecision(2)}
      </figcaption>
    </figure>
  );
}
