// Random charts as Vega-Lite specifications, with the data behind them. A seed gives the same chart every time.
import { range } from 'd3-array';

const NAMES = ['Control', 'Treated', 'Batch 7', 'Annealed', 'Model', 'Site B'];
const DOMAINS = [
  [0, 10],
  [0, 1],
  [-40, 60],
  [0, 5000],
  [1980, 2020],
  [0.2, 0.9],
];
const LOG_DOMAINS = [
  [1, 1000],
  [0.01, 100],
];

const THEMES = [
  {},
  { axis: { grid: false, domainColor: '#000', tickColor: '#000' }, view: { stroke: null } },
  {
    view: { fill: '#ebebeb', stroke: null },
    axis: { domain: false, gridColor: '#fff', tickColor: '#333', labelColor: '#4d4d4d' },
  },
  { view: { stroke: null }, axis: { domain: false, ticks: false, labelPadding: 8 } },
  {
    background: '#1e1e24',
    view: { stroke: '#777' },
    axis: { domainColor: '#ccc', tickColor: '#ccc', gridColor: '#3a3a42', labelColor: '#eee', titleColor: '#eee' },
    legend: { labelColor: '#eee' },
  },
];

function randomFrom(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return (((mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) ^ mixed) >>> 0) / 2 ** 32;
  };
  return {
    next,
    between: (low, high) => low + (high - low) * next(),
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

/** In shares of the plot, as are all of these. */
function wave(random, level) {
  const terms = [1, 2, 3].map((k) => [
    random.between(0.05, 0.2) / k,
    k * random.between(2.5, 4),
    random.between(0, 6.3),
  ]);
  return (u) => level + terms.reduce((sum, [size, pace, phase]) => sum + size * Math.sin(pace * u + phase), 0);
}

const along = (count, shift = 0) => range(count).map((k) => 0.05 + shift + (0.86 * k) / (count - 1));
const sampled =
  (count, shift = () => 0) =>
  (random, k) => {
    const height = wave(random, 0.4 + 0.1 * k);
    return along(count, shift(k)).map((u) => [u, height(u)]);
  };

function cloud(random, k) {
  const cells = range(108).filter((cell) => cell % 3 === k && random.next() < 0.55);
  return cells.map((cell) => [
    0.06 + (cell % 13) * 0.07 + random.between(0, 0.035),
    0.08 + Math.floor(cell / 13) * 0.1 + random.between(0, 0.05),
  ]);
}

function survival(random, k) {
  let level = 0.95 - 0.04 * k;
  return along(14).map((u) => [u + random.between(0, 0.04), (level -= random.between(0.02, 0.045 + 0.015 * k))]);
}

const heights = (random) => range(5).map((k) => [k, random.between(0.1, 0.95)]);
const byColour = { color: { field: 'name', sort: null, title: null } };
const by = (channel) => ({ [channel]: { field: 'name', sort: null, title: null } });

/** For each class: the kind of its series, their points, its mark, and what tells the series apart. */
export const CLASSES = {
  lines: ['curve', sampled(160), { type: 'line' }, byColour],
  dashes: ['curve', sampled(160), { type: 'line', color: '#666' }, by('strokeDash')],
  polylines: ['curve', sampled(12), { type: 'line' }, byColour],
  steps: ['curve', survival, { type: 'line', interpolate: 'step-after' }, byColour],
  'open markers': ['markers', cloud, { type: 'point', size: 60, opacity: 1 }, byColour],
  shapes: ['markers', cloud, { type: 'point', size: 70, filled: true, opacity: 1, color: '#777' }, by('shape')],
  'joined markers': ['markers', sampled(9, (k) => 0.03 * k), { type: 'line', point: { size: 70 } }, byColour],
  'error bars': [
    'markers',
    sampled(7, (k) => 0.04 * k),
    { type: 'point', size: 60, filled: true, opacity: 1 },
    byColour,
  ],
  bars: ['bars', heights, { type: 'bar' }, { ...byColour, xOffset: { field: 'name', sort: null } }],
};

export const valueAt = ({ scale, domain: [low, high] }, share) =>
  scale === 'log' ? low * (high / low) ** share : low + (high - low) * share;

export function invent(name, seed) {
  const random = randomFrom(seed * 7919 + name.length * 104_729 + name.charCodeAt(1));
  const [kind, pointsOf, mark, encoding] = CLASSES[name];
  const axis = () =>
    random.next() < 0.25
      ? { scale: 'log', domain: random.pick(LOG_DOMAINS) }
      : { scale: 'linear', domain: random.pick(DOMAINS) };
  const [x, y] =
    kind === 'bars'
      ? [{ scale: 'category' }, { scale: 'linear', domain: [0, random.pick([1, 50, 800])] }]
      : [axis(), axis()];
  const first = Math.floor(3 * random.next());
  const series = NAMES.slice(first, first + random.pick([2, 3])).map((title, k) => ({
    name: title,
    kind,
    shares: pointsOf(random, k).map((point) => (name === 'error bars' ? [...point, random.between(0.04, 0.1)] : point)),
  }));
  const values = series.flatMap(({ name: title, shares }) =>
    shares.map(([u, v, error = 0]) => ({
      name: title,
      x: kind === 'bars' ? ['North', 'South', 'East', 'West', 'Central'][u] : valueAt(x, u),
      ...Object.fromEntries(
        Object.entries({ y: v, low: v - error, high: v + error }).map(([field, share]) => [field, valueAt(y, share)]),
      ),
    })),
  );
  const channel = (field, { scale, domain }, title) =>
    scale === 'category'
      ? { field, type: 'nominal', sort: null, title, axis: { labelAngle: random.pick([0, -90]) } }
      : {
          field,
          type: 'quantitative',
          title,
          scale: { type: scale, domain, nice: false, ...(scale === 'linear' && { zero: false }) },
          axis: { tickCount: 6 },
        };
  const whiskers = [
    { mark: { type: 'rule' }, encoding: { y: { field: 'low' }, y2: { field: 'high' } } },
    ...['low', 'high'].map((field) => ({
      mark: { type: 'tick', orient: 'horizontal', size: 8, opacity: 1 },
      encoding: { y: { field } },
    })),
  ];
  const theme = random.pick(THEMES);
  const spec = {
    width: random.pick([360, 440, 520]),
    height: random.pick([260, 320]),
    padding: 12,
    data: { values },
    encoding: { x: channel('x', x, 'Time (min)'), y: channel('y', y, 'Signal'), ...encoding },
    layer: [...(name === 'error bars' ? whiskers : []), { mark }],
    // Vega moves axes onto whole pixels unless told not to, which would put the true answer in doubt.
    config: {
      ...theme,
      font: 'Liberation Sans, Arial, sans-serif',
      axis: { ...theme.axis, translate: 0, tickRound: false, tickOffset: 0, labelFontSize: 11 },
      legend: { ...theme.legend, orient: random.pick(['right', 'right', 'top']) },
    },
  };
  return { spec, x, y, series, zoom: random.pick([1.5, 2, 2.5]), isStepped: name === 'steps' };
}
