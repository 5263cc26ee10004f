// The review queue of the open project.
import type { Figure, Project } from '../../../core/project/document.ts';
import { figureItems, reviewItems, type ReviewItem } from '../../../core/project/review/items.ts';
import type { Session } from '../../store/editor.ts';

type ItemSource = (figure: Figure) => readonly ReviewItem[];

const sources: ItemSource[] = [];

/** For a feature with its own kind of item. It is asked again whenever the figure changes. */
export const registerReviewItems = (source: ItemSource) => void sources.push(source);

/** By figure, what was read while it was last in hand, which its axes are checked against. */
const plotsRead = new Map<string, Pick<Session, 'plots'> & Pick<Figure, 'placement'>>();
const ofFigures = new WeakMap<Figure, Pick<Session, 'plots'> & { readonly items: readonly ReviewItem[] }>();
let latest: Pick<Session, 'plots'> & { readonly project?: Project; readonly items: readonly ReviewItem[] } = {
  items: [],
};

/** An edit reads no figure again but the one that it changed. */
export function queueOf({ history: { present }, figure: inHand, tables, plots }: Session): readonly ReviewItem[] {
  if (latest.project === present && latest.plots === plots) return latest.items;
  if (plots) plotsRead.set(inHand.id, { plots, placement: inHand.placement });
  const items = reviewItems(present, (figure) => {
    const read = plotsRead.get(figure.id);
    const own = read?.placement === figure.placement ? read?.plots : undefined;
    const known = ofFigures.get(figure);
    if (known && known.plots === own) return known.items;
    const fresh = [
      ...figureItems(figure, { tables: figure === inHand ? tables : undefined, plots: own }),
      ...sources.flatMap((source) => source(figure)),
    ];
    ofFigures.set(figure, { plots: own, items: fresh });
    return fresh;
  });
  latest = { project: present, plots, items };
  return items;
}
