// The edits of a comparison: its start, each verdict, and its end.
import { groups } from 'd3-array';
import { copiedAxes } from '../../axes/create-axes.ts';
import { createFigure, newId } from '../create.ts';
import { hasNoPoints, seriesOn, type Figure, type Project, type Source } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { addFigure, transformedFigure } from '../edits/figures.ts';
import { namesOf } from './credits.ts';
import type { Difference } from './difference.ts';
import { comparedIn, merged } from './differences.ts';
import { isSameFile, pairFigures, type Laid, type Panel } from './pair-figures.ts';
import { VERDICTS, type Signature, type Verdict } from './parts.ts';
import { copiedWork } from './series-differences.ts';
import type { Second } from './sides.ts';

/** In percent of the span of an axis. */
export const USUAL_TOLERANCE = 1;

export const comparedInAll = ({ figures }: Project) => merged(figures.map(comparedIn));

/** Takes the place of any earlier comparison. Figures that only `other` has join the project, without points. */
export function compareWith(other: Project, tolerance: number, stamp: Omit<Signature, 'name'>): Edit {
  return {
    name: 'compare',
    apply(project) {
      const [first, second] = [project, other].map(withoutSeconds);
      const settings = { tolerance, names: namesOf(first.extracted, second.extracted) };
      const { laid, left } = pairFigures(first, second);
      const figures = first.figures.map((figure): Figure => {
        const panels = laid.get(figure);
        return { ...figure, second: { ...settings, ...workOf(panels ?? []), ...(!panels && { onlyIn: 'first' }) } };
      });
      const whole = groups(left, ({ figure }) => figure).reduce<Project>(
        (joined, [figure, panels]) => addFigure(...visitor(figure, panels, second, joined, settings)).apply(joined),
        { ...first, figures },
      );
      const { agreement, differences } = comparedInAll(whole);
      const outcome = {
        agreement,
        differences: differences.length,
        settled: [],
        figures: whole.figures.map(({ id }) => id),
      };
      return { ...whole, comparison: { ...stamp, secondExtracted: second.extracted, tolerance, ...outcome } };
    },
  };
}

/** The other person's doubts and choice of a control belong to their project. */
function workOf(panels: readonly (Panel & Partial<Laid>)[]) {
  const moved = panels.map(({ figure, axes, matrix }) => {
    const series = seriesOn(figure, axes).map((each) => ({ ...each, doubts: undefined, isControl: undefined }));
    const alone = { ...figure, axes: [axes], series };
    return matrix ? transformedFigure(alone, { ...figure, matrix }) : alone;
  });
  return copiedWork({ axes: moved.flatMap(({ axes }) => axes), series: moved.flatMap(({ series }) => series) });
}

function visitor(
  figure: Figure,
  panels: readonly Panel[],
  from: Project,
  to: Project,
  settings: Pick<Second, 'names' | 'tolerance'>,
): [Source, Figure] {
  const [own] = from.sources.filter(({ id }) => id === figure.sourceId);
  const source = to.sources.find((each) => isSameFile(each, own)) ?? { ...own, id: newId() };
  const second = { ...settings, ...workOf(panels), onlyIn: 'second' } as const;
  const { name, caption, cells } = figure;
  return [
    source,
    { ...createFigure(source, figure), name, caption, cells, axes: copiedAxes(second.axes), series: [], second },
  ];
}

/** The agreement and the verdicts stay, for the report. */
function withoutSeconds(project: Project): Project {
  const own = project.figures.filter((figure) => figure.second?.onlyIn !== 'second' || !hasNoPoints(figure));
  return {
    ...project,
    figures: (own.length ? own : project.figures).map((figure) => ({ ...figure, second: undefined })),
  };
}

export const finishComparison: Edit = { name: 'finish comparison', apply: withoutSeconds };

/** Those that it can be given, in the order of their buttons. */
export function verdictsOn({ verdicts, text }: Difference, figure: Figure): { verdict: Verdict; edit: Edit }[] {
  return VERDICTS.flatMap((verdict) => {
    const change = verdicts[verdict];
    if (!change) return [];
    const apply = (project: Project): Project => {
      const { comparison } = project;
      const settled = [...(comparison?.settled ?? []), { figure: figure.name, text, verdict }];
      return { ...change.apply(project), comparison: comparison && { ...comparison, settled } };
    };
    return { verdict, edit: { name: 'settle difference', apply } };
  });
}
