import { extent, max } from 'd3-array';
import { Maximize2 } from 'lucide-react';
import { useRef, useState } from 'react';
import type { Calibration } from '../../core/axes/xy.ts';
import { axisLabel, type AxisName } from '../../core/project/document.ts';
import type { Row, Table } from '../../core/project/table.ts';
import { counted, formatTick } from '../../core/text/format-number.ts';
import { shortened } from '../../core/text/parsed.ts';
import type { Size } from '../canvas/view.ts';
import { markerSvgPath } from '../marker-shapes.ts';
import { useSession } from '../store/editor.ts';
import { IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { SeriesSymbol } from '../ui/SeriesSymbol.tsx';
import { useResize } from '../ui/use-resize.ts';

/** The extracted data on clean axes, to compare with the figure. */
export function Replot() {
  const table = useSession(({ table }) => table);
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <section className="replot" aria-label="Replot">
      <div className="panel-heading">
        <h2>Replot</h2>
        <IconButton
          icon={Maximize2}
          label="Enlarge the replot"
          disabled={!table.calibration}
          onClick={() => setEnlarged(true)}
        />
      </div>
      <Frame table={table} />
      {isEnlarged && (
        <Dialog title="Replot" onClose={() => setEnlarged(false)}>
          <Frame table={table} />
          <ul className="legend">
            {visibleSeries(table).map(({ series }) => (
              <li key={series.id}>
                <SeriesSymbol series={series} /> {series.name}
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </section>
  );
}

const visibleSeries = (table: Table) => table.series.filter(({ series }) => series.visible);

function Frame({ table }: { table: Table }) {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useResize(frame, setSize);
  return (
    <div ref={frame} className="replot-frame">
      {table.calibration ? (
        size.width > 0 && <Plot table={table} calibration={table.calibration} size={size} />
      ) : (
        <p className="placeholder">Your data on clean axes, once they are set.</p>
      )}
    </div>
  );
}

const LETTER_WIDTH = 6.5;

function Plot({ table, calibration, size: { width, height } }: { table: Table; calibration: Calibration; size: Size }) {
  const shown = visibleSeries(table);
  const rows = shown.flatMap(({ rows }) => rows);
  const [x, y] = [plotAxis('x', calibration, rows, width / 75), plotAxis('y', calibration, rows, height / 45)];
  const left = 32 + LETTER_WIDTH * (max(y.ticks, (value) => formatTick(value).length) ?? 0);
  const [right, top, bottom] = [width - 18, 6, height - 42];
  const across = (value: number) => left + x.share(value) * (right - left);
  const down = (value: number) => bottom - y.share(value) * (bottom - top);
  return (
    <svg width={width} height={height} role="img" aria-label={`Plot of ${counted(rows.length, 'point')}`}>
      {x.ticks.map((value) => (
        <g key={value} transform={`translate(${across(value)} 0)`}>
          <line y1={top} y2={bottom} />
          <text y={bottom + 15} textAnchor="middle">
            {formatTick(value)}
          </text>
        </g>
      ))}
      {y.ticks.map((value) => (
        <g key={value} transform={`translate(0 ${down(value)})`}>
          <line x1={left} x2={right} />
          <text x={left - 6} y={4} textAnchor="end">
            {formatTick(value)}
          </text>
        </g>
      ))}
      <path className="spine" d={`M${left} ${top}V${bottom}H${right}`} />
      <text x={(left + right) / 2} y={height - 10} textAnchor="middle">
        {shortened(axisLabel(table.axes, 'x'), (right - left) / LETTER_WIDTH)}
      </text>
      <text transform={`translate(18 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {shortened(axisLabel(table.axes, 'y'), (bottom - top) / LETTER_WIDTH)}
      </text>
      {shown.map(({ series: { id, shape, colour }, rows }) => (
        <path
          key={id}
          fill={colour}
          d={rows.map((row) => markerSvgPath(shape, across(row.x), down(row.y), width > 500 ? 4.5 : 3)).join('')}
        />
      ))}
    </svg>
  );
}

const PADDING_SHARE = 0.04;

/** Spans the marks and the points, and runs the same way as in the figure. */
function plotAxis(name: AxisName, calibration: Calibration, rows: readonly Row[], tickCount: number) {
  const scale = calibration.scales[name];
  const { ranges } = calibration;
  const values = [...ranges[name], ...rows.map((row) => row[name])];
  const [low = 0, high = 1] = extent(values.map((value) => scale.forward(value)).filter(Number.isFinite));
  const [from, to] = [low - PADDING_SHARE * (high - low), high + PADDING_SHARE * (high - low)];
  const [start, end] = ranges[name].map((value) =>
    calibration.toPixel({ x: ranges.x[0], y: ranges.y[0], [name]: value }),
  );
  const isReversed = end.px - end.py < start.px - start.py;
  const ticks = scale.ticks(scale.inverse(from), scale.inverse(to), Math.max(2, tickCount));
  return {
    ticks: ticks.filter(({ major }) => major).map(({ value }) => value),
    share: (value: number) => (isReversed ? to - scale.forward(value) : scale.forward(value) - from) / (to - from),
  };
}
