// `--snap-x` and `--snap-y`: lists that replace those of every axes that has values along that axis.
import { notationOf } from '../core/axes/notation.ts';
import { chartTicks } from '../core/project/finds/chart-ticks.ts';
import { shareX, type Axes, type AxisName, type Figure, type Project } from '../core/project/document.ts';
import { impliedXs } from '../core/project/table/implied-xs.ts';
import { tableOf } from '../core/project/table/table.ts';
import { namedValues, parseSnapList, withSnapText, withSnapValues } from '../core/snap/snap-list.ts';
import { snapsByMoving } from '../core/project/series/kinds.ts';
import { usageFailure } from './failure.ts';
import { say } from './report.ts';
import type { ValueOptions } from './options.ts';

export function withSnapLists(project: Project, { snapX, snapY }: ValueOptions): Project {
  const figures = project.figures.map((figure) => ({
    ...figure,
    axes: figure.axes.map((axes) => {
      const isAuto = snapX?.trim().toLowerCase() === 'auto';
      return withList(isAuto ? withImpliedList(axes, figure) : withList(axes, 'x', snapX), 'y', snapY);
    }),
  }));
  return { ...project, figures };
}

function withList(axes: Axes, name: AxisName, text?: string): Axes {
  if (text === undefined || axes[name].scale === 'category') return axes;
  const { error } = parseSnapList(text, axes[name].scale);
  if (error !== undefined) throw usageFailure(`--snap-${name} cannot be read. ${error}`);
  return withSnapText(axes, name, text);
}

/** The X values of the points or, where there are only curves, the ticks. The choice is said, as it is a guess. */
function withImpliedList(axes: Axes, figure: Figure): Axes {
  const tables = figure.axes.filter((other) => shareX(axes, other)).map((other) => tableOf(figure, other));
  const ofPoints = impliedXs(tables);
  const hasCurves = tables.some(({ series }) => series.some((own) => !snapsByMoving(own.series)));
  const values = ofPoints.length || !hasCurves ? ofPoints : chartTicks(axes, [], 'x');
  if (!values.length) return axes;
  const place = figure.axes.length > 1 ? `${figure.name}, ${axes.name}` : figure.name;
  const source = ofPoints.length ? 'the points' : 'the ticks';
  say(`${place}: X values from ${source}: ${namedValues(values, notationOf(axes.x, values))}.`);
  return withSnapValues({ ...axes, snap: { ...axes.snap, mode: 'nearest' } }, 'x', values);
}
