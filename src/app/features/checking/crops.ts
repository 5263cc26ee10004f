// The crops of the series under review: which one is chosen, and what the keys do to it.
import { minIndex } from 'd3-array';
import { create } from 'zustand';
import { pixelDistance, shifted, type ImagePoint } from '../../../core/geometry/points.ts';
import type { Series } from '../../../core/project/document.ts';
import { setEnds } from '../../../core/project/edits/ends.ts';
import { editSeries } from '../../../core/project/edits/edit.ts';
import { withMissed } from '../../../core/project/edits/found.ts';
import { deletePoints } from '../../../core/project/edits/points.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import {
  movePart,
  partsOf,
  placeOfPart,
  spotsOf,
  verticesAt,
  type Part,
  type Spot,
} from '../../../core/project/review/spots.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, useEditor } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { selectPoints } from '../../store/selection.ts';
import { focusOn, reveal } from '../../store/viewport.ts';
import { keyOf } from './queue.ts';

export interface Crops {
  readonly own: SeriesTable;
  readonly spots: readonly Spot[];
  readonly parts: readonly Part[];
  /** Absent until the user or a doubt picks one. */
  readonly chosen?: { readonly position: number; readonly part: Part };
}

/** `doubted` are the places of the series' doubts when it came up, so that a crop stays while it is mended. */
export const useCrops = create<{ crops?: Crops; key?: string; doubted: readonly ImagePoint[] }>(() => ({
  doubted: [],
}));

const nearestTo = (spots: readonly Spot[], place: ImagePoint) => minIndex(spots, ({ at }) => pixelDistance(at, place));

function refresh(): void {
  const [{ item }, { session }, before] = [useOpenItem.getState(), useEditor.getState(), useCrops.getState()];
  const own = session?.table.series.find(({ series }) => series.id === item?.series?.id);
  if (!item || !session || !own) {
    if (before.crops) useCrops.setState({ crops: undefined, key: undefined });
    return;
  }
  const key = keyOf(item);
  const last = before.crops?.own.series.id === own.series.id ? before.crops : undefined;
  const doubted = last ? before.doubted : (own.series.doubts ?? []).map(({ at }) => at);
  const { spots, parts } =
    last?.own === own && key === before.key
      ? last
      : { spots: spotsOf(own, doubted, item.doubt), parts: partsOf(own.series) };
  const crops = { own, spots, parts };
  const kept = !spots.length
    ? undefined
    : key === before.key || item.code === 'settled'
      ? keptChoice(crops, last)
      : firstChoice(crops, item);
  const picked = session.selection.get(own.series.id);
  const position =
    picked?.size === 1 && !isLine(own.series) ? spots.findIndex(({ row }) => row && picked.has(row.index)) : -1;
  const chosen =
    position < 0 || position === kept?.position ? kept : { position, part: kept?.part ?? ('point' as const) };
  if (spots !== last?.spots || chosen !== last.chosen) useCrops.setState({ crops: { ...crops, chosen }, key, doubted });
}

const firstChoice = ({ spots }: Crops, { place }: ReviewItem): Crops['chosen'] =>
  place && { position: nearestTo(spots, place[0]), part: 'point' };

function keptChoice({ spots, parts }: Crops, last?: Crops): Crops['chosen'] {
  if (!last?.chosen || spots === last.spots) return last?.chosen;
  const { position, part } = last.chosen;
  return {
    position: spots.length > last.spots.length ? nearestTo(spots, last.spots[position].at) : within(position, spots),
    part: parts.includes(part) ? part : 'point',
  };
}

export function watchCrops(): void {
  useOpenItem.subscribe(refresh);
  useEditor.subscribe(refresh);
}

/** Its point is selected on the figure and in the table too. */
export function chooseCrop(position: number, part: Part): void {
  const { crops } = useCrops.getState();
  const spot = crops?.spots.at(position);
  if (!crops || !spot) return;
  const { series } = crops.own;
  selectPoints(new Map(spot.row ? [[series.id, new Set([spot.row.index])]] : []));
  useCrops.setState({ crops: { ...crops, chosen: { position, part } } });
  reveal(placeOfPart(series, spot, part) ?? spot.at);
}

/** Selects the points from the chosen crop to this one, to remove them or to split them off. */
export function selectUpTo(position: number): void {
  const { crops } = useCrops.getState();
  if (!crops?.chosen || isLine(crops.own.series)) {
    chooseCrop(position, 'point');
    return;
  }
  const ends = [crops.chosen.position, position];
  const indices = crops.spots.slice(Math.min(...ends), Math.max(...ends) + 1).flatMap(({ row }) => row?.index ?? []);
  selectPoints(new Map([[crops.own.series.id, new Set(indices)]]));
}

const within = (index: number, { length }: readonly unknown[]) => Math.max(0, Math.min(length - 1, index));

/** Across the points, and down through the parts of one. */
export function stepCrop(across: number, down: number): void {
  const { crops } = useCrops.getState();
  if (!crops) return;
  const { spots, parts, chosen } = crops;
  const from = chosen ?? { position: Number.isFinite(across) ? -across : 0, part: 'point' };
  chooseCrop(within(from.position + across, spots), parts[within(parts.indexOf(from.part) + down, parts)]);
}

function withChosen(act: (series: Series, spot: Spot, part: Part) => void): void {
  const { crops } = useCrops.getState();
  if (crops?.chosen) act(crops.own.series, crops.spots[crops.chosen.position], crops.chosen.part);
  else if (crops) inform('Choose a crop first, with the arrow keys or a click.');
}

export const moveChosen = (by: ImagePoint, gesture?: string) =>
  withChosen((series, spot, part) => {
    if (spot.row) {
      applyEdit(movePart(series, spot.row, part, by), { gesture });
      focusOn(shifted(placeOfPart(series, spot, part) ?? spot.at, by));
    } else inform('That point is only on offer. Add it first.');
  });

export const addChosen = () =>
  withChosen(({ id }, { offered }) => {
    if (offered)
      applyEdit(
        editSeries('add point', id, (series) => withMissed(series, offered)),
        { also: NOTHING_SELECTED },
      );
  });

/** A bar's base and a box's quartiles cannot go without their point. */
export const canRemove = (series: Series, spot: Spot, part: Part) =>
  Boolean(spot.row && placeOfPart(series, spot, part)) && !['base', 'q1', 'q3'].includes(part);

/** Or all the selected points of the series, where there are several. */
export function removeChosen(): void {
  const remove = ({ id }: Series, indices: ReadonlySet<number>) =>
    applyEdit(deletePoints(new Map([[id, indices]])), { also: NOTHING_SELECTED });
  const own = useCrops.getState().crops?.own.series;
  const selected = own && currentSession().selection.get(own.id);
  if (selected && selected.size > 1) remove(own, selected);
  else
    withChosen((series, spot, part) => {
      if (!spot.row || !canRemove(series, spot, part)) return;
      if (part === 'point') remove(series, verticesAt(series, spot.row));
      else applyEdit(setEnds(series.id, spot.row.index, { [part]: undefined }));
    });
}
