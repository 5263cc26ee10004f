// The colour in which each series is drawn, on the figure and wherever else it is shown.
import { sort } from 'd3-array';
import { overlayColours } from '../../core/overlay/colours.ts';
import type { Series } from '../../core/project/document.ts';
import { isUnsure } from '../../core/project/finds/doubts.ts';
import { remembered } from '../../core/remembered.ts';
import { currentSession } from './editor.ts';
import { useProposal } from './proposal/store.ts';

const coloursOf = remembered((own: readonly Series[]) => overlayColours(own));

/** For a series of any figure. One that is only offered or previewed has the colour that it would have once accepted. */
export function overlayColourOf(series: Series): string {
  const { figure, history } = currentSession();
  const has = (all: readonly Series[]) => all.some(({ id }) => id === series.id);
  const own = [figure, ...history.present.figures].find((each) => has(each.series))?.series;
  const colours = own ? coloursOf(own) : overlayColours(figure.series, newcomersWith(series));
  return colours.get(series.id) ?? series.colour;
}

/** Until they have axes, their panels tell them apart. The unsure come last, so that leaving them out changes no colour. */
function newcomersWith(series: Series): Series[] {
  const { proposed } = useProposal.getState().series;
  if (proposed.every((each) => each.series.id !== series.id)) return [series];
  return sort(proposed, ({ found }) => isUnsure(found)).map(({ series: offered, panel }) => ({
    ...offered,
    axesId: 'axes' in panel ? panel.axes.id : JSON.stringify(panel.offer.corners),
  }));
}
