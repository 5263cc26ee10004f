// A whole picture. Its axes have the figure's log scales, so the lines between its points run as they did there.
import { min, range } from 'd3-array';
import { AXIS_NAMES, type AxisName } from '../../core/project/document.ts';
import { isLine } from '../../core/project/series/kinds.ts';
import { categoryAxesOf } from '../../core/project/table/axes-reader.ts';
import { DAY } from '../../core/text/calendar.ts';
import { formatDate } from '../../core/text/format-date.ts';
import { formatSignificant } from '../../core/text/format-number.ts';
import { isStaircase, numberOf, variableIn, type Listing } from './listing.ts';

const NAMED_SIGNS: Readonly<Partial<Record<string, string>>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

function text(own: string): string {
  const escaped = own
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/[\\^~<>|#$%&_{}]/g, (sign) => (NAMED_SIGNS[sign] ? `\\${NAMED_SIGNS[sign]}{}` : `\\${sign}`));
  return `{${escaped}}`;
}

const written = (value: number) => (Number.isFinite(value) ? formatSignificant(value, 12) : 'nan');

/** One axis: its options, and by row the values and the ends of their error bars. */
function axisOf(listing: Listing, name: AxisName) {
  const { own, table, texts } = listing;
  const title = texts[`${name}_title`];
  const centres = variableIn(listing, name);
  if (!centres) {
    const places = range(1, own.rows.length + 1);
    const labels = variableIn(listing, 'label')?.values ?? [];
    const ticks = [`${name}tick={${places.join(',')}}`, `${name}ticklabels={${labels.map(text).join(',')}}`];
    return {
      options: [`${name}label=${text(title)}`, ...ticks, ...(name === 'y' ? ['y dir=reverse'] : [])],
      values: places,
    };
  }
  const numbersOf = (suffix: string) =>
    variableIn(listing, name + suffix)?.values.map((value) => numberOf(centres.kind, value));
  // The dates of pgfplots end at the minute, and take no error bars.
  const start = centres.kind === 'date' ? Math.floor((min(numbersOf('') ?? []) ?? 0) / DAY) * DAY : undefined;
  const [values = [], lows, highs] = ['', '_low', '_high'].map((suffix) =>
    numbersOf(suffix)?.map((value) => (start === undefined ? value : (value - start) / DAY)),
  );
  const label = start === undefined ? title : `${title}, in days since ${formatDate(start)}`;
  const isLog = table.axes[name].scale === 'log' && values.every((value) => value > 0);
  return { options: [`${name}label=${text(label)}`, ...(isLog ? [`${name}mode=log`] : [])], values, lows, highs };
}

export function pgfplotsCode(listing: Listing): string {
  const { own, texts } = listing;
  const axes = { x: axisOf(listing, 'x'), y: axisOf(listing, 'y') };
  const { x, y } = axes;
  const pieces = variableIn(listing, 'piece')?.values;
  const plot = (options: readonly string[], ys: readonly number[], errorsAt?: (k: number) => string) => {
    const lines = ys.flatMap((value, k) => [
      ...(k && pieces?.[k] !== pieces?.[k - 1] ? ['    (nan,nan)'] : []),
      `    (${written(x.values[k])},${written(value)})${errorsAt?.(k) ?? ''}`,
    ]);
    return `\\addplot+[${options.join(', ')}] coordinates {\n${lines.join('\n')}\n};`;
  };

  const barred = isLine(own.series) ? [] : AXIS_NAMES.filter((name) => axes[name].lows ?? axes[name].highs);
  const lengths = (side: 'lows' | 'highs', k: number) =>
    [x, y].map((axis) => written(Math.abs((axis[side]?.[k] ?? NaN) - axis.values[k]) || 0)).join(',');
  const errorBars = barred.flatMap((name) => [`error bars/${name} dir=both`, `error bars/${name} explicit`]);
  const band = isLine(own.series) ? [y.lows, y.highs].filter((limit) => limit !== undefined) : [];
  const options = [...x.options, ...y.options, 'unbounded coords=jump'];
  return [
    '% In the preamble: \\usepackage{pgfplots} \\pgfplotsset{compat=1.16}',
    ...omissionsOf(listing).map((omission) => `% ${omission}`),
    '\\begin{tikzpicture}',
    `\\begin{axis}[\n${options.map((option) => `    ${option},\n`).join('')}]`,
    plot(
      [...styleOf(listing), ...errorBars],
      y.values,
      barred.length ? (k) => ` += (${lengths('highs', k)}) -= (${lengths('lows', k)})` : undefined,
    ),
    `\\addlegendentry{${text(texts.name)}}`,
    ...band.map((limit) => plot([...styleOf(listing), 'gray', 'dashed', 'forget plot'], limit)),
    '\\end{axis}',
    '\\end{tikzpicture}\n',
  ].join('\n');
}

function styleOf({ own }: Listing): string[] {
  const along = own.rows[0].bar?.along;
  if (along) return [`${along}bar`, 'no markers'];
  if (!isLine(own.series)) return ['only marks'];
  return isStaircase(own) ? ['const plot', 'no markers'] : ['no markers'];
}

const DRAWN = new Set(['x', 'y', 'x_low', 'x_high', 'y_low', 'y_high', 'piece']);

function omissionsOf({ table: { axes }, variables }: Listing): string[] {
  const isDrawn = (name: string) => DRAWN.has(name) || (name === 'label' && categoryAxesOf(axes).length > 0);
  const left = variables.map(({ name }) => name).filter((name) => !isDrawn(name));
  const isPlain = (name: AxisName) => !axes[name].piecewise && !/reciprocal|probability/.test(axes[name].scale);
  const isAsPrinted = AXIS_NAMES.every(isPlain) && !['polar', 'ternary', 'recorder'].includes(axes.kind);
  return [
    ...(left.length ? [`Not drawn: ${left.join(', ')}.`] : []),
    ...(isAsPrinted ? [] : ['The values are drawn on plain axes, unlike those of the figure.']),
  ];
}
