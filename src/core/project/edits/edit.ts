import type { Axes, Figure, Project, Series } from '../document.ts';

/** The one way a document changes. `apply` shares all that it leaves alone with its input. */
export interface Edit {
  /** Completes "Undo …". */
  readonly name: string;
  apply(project: Project): Project;
}

export const renameProject = (name: string): Edit => ({
  name: 'rename project',
  apply: (project) => ({ ...project, name }),
});

/** Several edits as one step of undo. */
export const together = (name: string, ...edits: readonly Edit[]): Edit => ({
  name,
  apply: (project) => edits.reduce((changed, edit) => edit.apply(changed), project),
});

export function editFigures(
  name: string,
  matches: (figure: Figure) => boolean,
  change: (figure: Figure) => Figure,
): Edit {
  return {
    name,
    apply: (project) =>
      project.figures.some(matches)
        ? { ...project, figures: project.figures.map((figure) => (matches(figure) ? change(figure) : figure)) }
        : project,
  };
}

export function editAxes(name: string, id: string, change: (axes: Axes) => Axes): Edit {
  return editFigures(
    name,
    (figure) => holds(figure.axes, id),
    (figure) => ({ ...figure, axes: replaced(figure.axes, id, change) }),
  );
}

export function editSeries(name: string, id: string, change: (series: Series, figure: Figure) => Series): Edit {
  return editFigures(
    name,
    (figure) => holds(figure.series, id),
    (figure) => ({ ...figure, series: replaced(figure.series, id, (series) => change(series, figure)) }),
  );
}

export const holds = (items: readonly { id: string }[], id: string) => items.some((item) => item.id === id);

export function replaced<Item extends { id: string }>(
  items: readonly Item[],
  id: string,
  change: (item: Item) => Item,
) {
  return items.map((item) => (item.id === id ? change(item) : item));
}

/** For a figure that is in no project. */
export const edited = (figure: Figure, edit: Edit) =>
  edit.apply({ name: '', sources: [], figures: [figure] }).figures[0];
