// The controls and the units of a data set, given by name as on a command line.
import { groups } from 'd3-array';
import { quoted } from '../../text/parsed.ts';
import { AXIS_NAMES, type Project } from '../document.ts';
import { together } from '../edits/edit.ts';
import { withoutSize } from '../own-columns/families.ts';
import { isSameName } from '../own-columns/names.ts';
import { tablesOf } from '../table/table.ts';
import { controlsAmong, setControl } from './comparisons.ts';
import { groupsIn } from './groups.ts';
import { chooseUnit } from './mixed-units.ts';
import { factorTo } from './quantity.ts';

export interface DataSetOptions {
  /** Of series or categories. Each plot takes the first that it has. */
  readonly control?: readonly string[];
  readonly xUnit?: readonly string[];
  readonly yUnit?: readonly string[];
}

/** `say` gets a sentence for each name or unit that changes nothing. */
export function withDataSetOptions(project: Project, options: DataSetOptions, say: (remark: string) => void): Project {
  const { control: names = [], xUnit = [], yUnit = [] } = options;
  if (!names.length && !xUnit.length && !yUnit.length) return project;
  const all = groupsIn(tablesOf(project));
  const plots = groups(all, ({ table }) => table.axes.id).map(([id, own]) => ({ id, offers: controlsAmong(own) }));
  const offerNamed = ({ offers }: (typeof plots)[number], name: string) =>
    offers.find((offer) => [offer.name.trim(), withoutSize(offer.name)].some((own) => isSameName(own, name.trim())));
  for (const name of names) {
    if (!plots.some((plot) => offerNamed(plot, name)))
      say(`No plot has a series or a category ${quoted(name)} beside others, so it is no control.`);
  }
  const controls = plots.flatMap((plot) => {
    const offer = names.map((name) => offerNamed(plot, name)).find(Boolean);
    return offer ? setControl(plot.id, offer.control) : [];
  });
  const conversions = AXIS_NAMES.flatMap((column) =>
    (column === 'x' ? xUnit : yUnit).map((unit) => {
      if (!all.some((group) => factorTo(group[column], unit))) say(`No ${column} converts to ${quoted(unit)}.`);
      return chooseUnit(column, unit);
    }),
  );
  return together('', ...controls, ...conversions).apply(project);
}
