// The sample charts of the start screen. Their data are made up, and the browser tests know them exactly.

/** The plot area in image pixels. */
export const PLOT = { left: 150, top: 100, width: 980, height: 640 };
export const IMAGE = { width: 1200, height: 860 };

/**
 * @typedef {{ title: string, scale: 'linear' | 'log', domain: number[], ticks: number[] }} SampleAxis
 * @typedef {{ title: string, x: SampleAxis, y: SampleAxis, xs: number[], series: Record<string, number[]> }} Sample
 * @type {Record<string, Sample>}
 */
export const SAMPLES = {
  'time-course': {
    title: 'Response over a day',
    x: { title: 'Time (h)', scale: 'linear', domain: [0, 25], ticks: [0, 5, 10, 15, 20, 25] },
    y: { title: 'Response (%)', scale: 'linear', domain: [0, 100], ticks: [0, 20, 40, 60, 80, 100] },
    xs: [0, 2, 4, 8, 12, 16, 24],
    series: { Treated: [12, 24.5, 39, 58, 71.5, 78, 84], Control: [5, 9.5, 15, 22, 27.5, 30, 33] },
  },
  'dose-response': {
    title: 'Dose and inhibition',
    x: { title: 'Dose (µM)', scale: 'log', domain: [0.01, 100], ticks: [0.01, 0.1, 1, 10, 100] },
    y: { title: 'Inhibition (%)', scale: 'linear', domain: [-20, 100], ticks: [-20, 0, 20, 40, 60, 80, 100] },
    xs: [0.03, 0.1, 0.3, 1, 3, 10, 30],
    series: { 'Compound A': [-4, 6, 24, 57, 82, 93, 96], 'Compound B': [-11, -6, -1, 9, 28, 55, 74] },
  },
  'power-law': {
    title: 'Noise spectrum',
    x: { title: 'Frequency (Hz)', scale: 'log', domain: [1, 1e4], ticks: [1, 10, 100, 1e3, 1e4] },
    y: { title: 'Power (mW/Hz)', scale: 'log', domain: [0.001, 100], ticks: [0.001, 0.01, 0.1, 1, 10, 100] },
    xs: [2, 5, 20, 50, 200, 500, 2000, 5000],
    series: { '300 K': [46, 17, 3.1, 1.2, 0.21, 0.083, 0.019, 0.011] },
  },
};
