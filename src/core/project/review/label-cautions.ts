// A figure's tick labels are read only while it is shown. Where they contradict its axes, the document remembers that.
import { calibrate } from '../../axes/kinds.ts';
import { contradictions } from '../cautions/label-check.ts';
import type { Figure } from '../document.ts';
import { replaced, type Edit } from '../edits/edit.ts';
import type { FoundAxes } from '../finds/found.ts';

/** Leaves the very same document where the figure says this already. */
export const noteLabelCautions = (figureId: string, plots: readonly FoundAxes[]): Edit => ({
  name: 'check labels',
  apply(project) {
    const figure = project.figures.find(({ id }) => id === figureId);
    if (!figure) return project;
    const found = (plots.length ? figure.axes : []).flatMap((axes) =>
      contradictions({ axes, ...calibrate(axes) }, plots).map(({ text }) => ({ axesId: axes.id, text })),
    );
    if (JSON.stringify(found) === JSON.stringify(figure.labelCautions ?? [])) return project;
    const labelCautions = found.length ? found : undefined;
    return { ...project, figures: replaced(project.figures, figureId, () => ({ ...figure, labelCautions })) };
  },
});

/** The same edit, after which changed axes of `before` are held against its `plots` again. */
export const keepingLabelCautions = (edit: Edit, before: Figure, plots: readonly FoundAxes[] = []): Edit => ({
  name: edit.name,
  apply(project) {
    const edited = edit.apply(project);
    const after = edited.figures.find(({ id }) => id === before.id);
    const isRecalibrated = after && after.axes !== before.axes && after.placement === before.placement;
    return isRecalibrated ? noteLabelCautions(before.id, plots).apply(edited) : edited;
  },
});
