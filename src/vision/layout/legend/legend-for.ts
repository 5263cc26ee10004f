// Which entries speak for a plot.
import { centreOf, grown, heightOf, meets, unionOf } from '../../../core/drawing/boxes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { distanceTo, plotAt, type Plot } from '../axes/plot.ts';
import type { Entry } from './entries.ts';

interface Page {
  readonly legend: readonly Entry[];
  readonly plots: readonly Plot[];
  readonly figures: readonly Box[];
}

/** In the heights of a sample: the widest gap between two entries of one legend. */
const WIDEST_GAP = 2.5;

const boxOf = ({ name, sample }: Entry) => unionOf([name, sample]);

/** For each entry, the box round the legend that it is in. */
function legendBoxes(entries: readonly Entry[]): Map<Entry, Box> {
  const boxes = new Map<Entry, Box>();
  for (const first of entries) {
    const members = boxes.has(first) ? [] : [first];
    for (const member of members) {
      const reach = grown(boxOf(member), WIDEST_GAP * heightOf(member.sample));
      members.push(...entries.filter((other) => !members.includes(other) && meets(reach, boxOf(other))));
    }
    for (const member of members) boxes.set(member, unionOf(members.map(boxOf)));
  }
  return boxes;
}

/** Those of the figure that holds the plot, where a page has several. */
function inFigureOf({ legend, plots, figures }: Page, plot?: Plot) {
  const middleOf = ({ corners }: Plot) => ({
    px: (corners[0].px + corners[2].px) / 2,
    py: (corners[0].py + corners[2].py) / 2,
  });
  const figure = plot && figures.length > 1 ? figures.find((box) => isInBox(middleOf(plot), box)) : undefined;
  if (!figure) return { legend, plots };
  return {
    legend: legend.filter(({ sample }) => isInBox(centreOf(sample), figure)),
    plots: plots.filter((each) => isInBox(middleOf(each), figure)),
  };
}

/** The legend in the plot, or else one outside all plots, or else another panel's: one legend may serve them all. */
export function legendFor(page: Page, plot?: Plot) {
  const { legend, plots } = inFigureOf(page, plot);
  const isOutside = ({ sample }: Entry) => plots.every((each) => distanceTo(each, centreOf(sample)));
  const outside = legend.filter(isOutside);
  const boxes = legendBoxes(outside);
  const homeOf = (entry: Entry) => plotAt(plots, centreOf(boxes.get(entry) ?? entry.sample));
  const own = legend.filter((entry) => homeOf(entry) === plot);
  const [inside, beside] = [own.filter((entry) => !isOutside(entry)), own.filter(isOutside)];
  if (inside.length > 1 || (inside.length && !outside.length)) return { entries: inside, isOwnLegend: true };
  const [homes, isOwnLegend] = [new Set(legend.map(homeOf)).size, plots.length < 2];
  if (beside.length > 1 && homes === plots.length) return { entries: beside, isOwnLegend };
  return { entries: outside.length || homes > 1 ? outside : legend, isOwnLegend };
}
