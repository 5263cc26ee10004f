// One set of axes of each kind and scale. A probe is [px, py, x, y], its values worked out from the kind's own formula.
export const marks = (...points) => ({ points: points.map(([px, py, value]) => ({ px, py, value })) });
const anchors = (...points) => points.map(([px, py]) => ({ px, py }));

const along = (scale, from, to) => ({ scale, ...marks([100, 500, from], [700, 500, to]) });
const PLAIN_Y = marks([100, 500, 0], [100, 100, 4]);
const HOUR = 3_600_000;

/** A camera's view of the unit square. */
const photographed = (u, v) => [
  (150 + 600 * u + 90 * v) / (1 + 0.2 * u + 0.3 * v),
  (500 + 60 * u - 380 * v) / (1 + 0.2 * u + 0.3 * v),
];

/** A pen on an arm of 200 pixels, pivoted 200 pixels left of the centre: at a radius r it has swung by asin(r / 400). */
function pen(radius, turn) {
  const angle = Math.PI / 2 + Math.asin(radius / 400) + turn;
  return [400 + radius * Math.cos(angle), 300 - radius * Math.sin(angle)];
}

export const CASES = {
  dates: {
    axes: { x: along('date', '2020-02-01', '2020-03-02'), y: PLAIN_Y },
    probes: [[660, 300, Date.UTC(2020, 1, 29), 2]],
  },
  'times of day': {
    axes: { x: along('date', '08:00', '14:00'), y: PLAIN_Y },
    probes: [[350, 200, 10.5 * HOUR, 3]],
  },
  reciprocal: {
    axes: { x: along('reciprocal', 600, 300), y: PLAIN_Y },
    probes: [[400, 300, 2 / (1 / 600 + 1 / 300), 2]],
  },
  probability: {
    // Φ(1) and Φ(2), from a table of the normal distribution.
    axes: { x: along('probability', 50, 97.72498680518), y: PLAIN_Y },
    probes: [[400, 300, 84.13447460685, 2]],
  },
  broken: {
    axes: {
      x: { piecewise: true, ...marks([100, 500, 0], [300, 500, 10], [320, 500, 100], [700, 500, 138]) },
      y: PLAIN_Y,
    },
    probes: [
      [200, 300, 5, 2],
      [520, 300, 120, 2],
    ],
  },
  polar: {
    axes: {
      kind: 'polar',
      anchors: anchors([400, 300]),
      y: marks([500, 300, 1], [400, 100, 2]),
      x: marks([600, 300, 0]),
    },
    probes: [[310, 180, (Math.atan2(4, -3) * 180) / Math.PI, 1.5]],
    within: [410, 100, 700, 500],
  },
  'polar, clockwise, in radians, with a log radius': {
    axes: {
      kind: 'polar',
      angleUnit: 'radians',
      clockwise: true,
      anchors: anchors([400, 300]),
      y: { scale: 'log', ...marks([500, 300, 1], [600, 300, 100]) },
      x: marks([400, 100, 0]),
    },
    probes: [[550, 300, Math.PI / 2, 10]],
    within: [410, 100, 700, 500],
  },
  ternary: {
    axes: { kind: 'ternary', anchors: anchors([100, 500], [700, 500], [400, 100]) },
    probes: [[0.2 * 100 + 0.3 * 700 + 0.5 * 400, 300, 20, 30]],
  },
  map: {
    axes: { kind: 'map', x: marks([100, 500, 0], [400, 100, 50]) },
    probes: [[300, 400, 20, 10]],
  },
  pixels: { axes: { kind: 'pixels' }, probes: [[312, 245, 312, 245]] },
  perspective: {
    axes: {
      kind: 'perspective',
      anchors: anchors(photographed(0, 0), photographed(1, 0), photographed(1, 1), photographed(0, 1)),
      x: marks([...photographed(0, 0), 0], [...photographed(1, 0), 10]),
      y: marks([...photographed(0, 0), 0], [...photographed(0, 1), 100]),
    },
    probes: [[...photographed(0.3, 0.6), 3, 60]],
  },
  recorder: {
    axes: {
      kind: 'recorder',
      anchors: anchors([400, 300]),
      y: marks([...pen(60, 0), 0], [...pen(150, 0), 45], [...pen(260, 0), 100]),
      x: marks([...pen(260, 0), '00:00']),
    },
    probes: [[...pen(200, Math.PI / 2), 6 * HOUR, 70]],
    within: [420, 100, 650, 500],
  },
};
