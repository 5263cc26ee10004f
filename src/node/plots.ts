// The plots of a chart, and how far their axes can be trusted.
import { axesFromFound } from '../core/axes/create-axes.ts';
import { AXIS_NAMES } from '../core/project/document.ts';
import type { FoundAxes, FoundAxis } from '../core/project/finds/found.ts';
import { axesToJson } from '../formats/axes-json.ts';
import { plotsOf, type Chart, type Plot } from '../vision/digitize.ts';
import { EXIT, Failure, usageFailure } from './failure.ts';
import { say } from './report.ts';

/** All of them, or the one asked for. Never none. */
export async function chosenPlots(chart: Chart, number?: number): Promise<readonly Plot[]> {
  const plots = await plotsOf(chart);
  if (!plots.length)
    throw new Failure(EXIT.unsure, 'No X and Y axes were found.', 'Set them in the app, and use --axes.');
  if (number === undefined) return plots;
  if (number > plots.length) throw usageFailure(`There is no plot ${number}: ${plots.length} found.`);
  return [plots[number - 1]];
}

/** Empty where the axes are sure. */
export const doubtAbout = (axes: FoundAxes) => AXIS_NAMES.flatMap((name) => axes[name].doubt ?? []).join(' ');

export function sureAxes(axes: FoundAxes): FoundAxes {
  const doubt = doubtAbout(axes);
  if (doubt) throw new Failure(EXIT.unsure, doubt, 'Set the axes in the app, and use --axes.');
  if (axes.remark) say(axes.remark);
  return axes;
}

/** An axis in doubt keeps its title and the places of its ticks, but gives no number until someone has typed two. */
export function withoutDoubtedValues(axes: FoundAxes): FoundAxes {
  const blanked = (axis: FoundAxis): FoundAxis => ({
    ...axis,
    scale: axis.scale === 'category' ? 'linear' : axis.scale,
    ticks: axis.ticks.map(({ px, py }) => ({ px, py, text: '', value: null })),
  });
  const [x, y] = [axes.x, axes.y].map((axis) => (axis.doubt ? blanked(axis) : axis));
  return { ...axes, x, y };
}

/** An axis in doubt has no `points`, so `--axes` refuses it. It has its `doubt`, and its `ticks` with any labels that are clear. */
export function foundAxesJson(found: FoundAxes) {
  const json = axesToJson(axesFromFound(withoutDoubtedValues(found), ''));
  const [x, y] = AXIS_NAMES.map((name) => {
    const { doubt, ticks, uneven } = found[name];
    if (!doubt) return json[name];
    return {
      ...json[name],
      points: undefined,
      doubt,
      ticks: (uneven?.ticks ?? ticks).map(({ px, py, text }) => ({ px, py, text: text || undefined })),
    };
  });
  return { ...json, x, y };
}
