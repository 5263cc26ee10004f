import { calibrate } from '../../axes/kinds.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../document.ts';
import type { FoundAxes } from '../finds/found.ts';
import { contradictions } from '../cautions/label-check.ts';
import { chooseScale } from './axes.ts';
import { together, type Edit } from './edit.ts';

/** Closes each open scale that the plots show to be right, so that nobody is asked about it where they are not at hand. */
export function keepShownScales(figureId: string, plots: readonly FoundAxes[]): Edit {
  const isInDoubt = (axes: Axes, name: AxisName, known: readonly FoundAxes[]) =>
    contradictions({ axes, ...calibrate(axes) }, known).some(({ axis }) => axis === name);
  const closing = (axes: Axes) =>
    AXIS_NAMES.filter(
      (name) => axes[name].isScaleOpen && isInDoubt(axes, name, []) && !isInDoubt(axes, name, plots),
    ).map((name) => chooseScale(axes.id, name, {}));
  return {
    name: 'keep the scale',
    apply: (project) =>
      together('', ...(project.figures.find(({ id }) => id === figureId)?.axes.flatMap(closing) ?? [])).apply(project),
  };
}
