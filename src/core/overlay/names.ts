// Names on the curves, by greedy point-label placement: each takes the cheapest of many places beside its series.
import { max, sort } from 'd3-array';
import { centreOf, encloses, grown } from '../drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { Raster } from '../image/raster.ts';
import { boxAround, overlap, type Box } from '../image/region.ts';
import type { Figure, Series } from '../project/document.ts';
import { clearPlacesOf } from './clear-places.ts';
import { inkMap } from './ink-map.ts';
import { ringRadius } from './rings.ts';

/** In screen pixels, as are the lengths below. */
export const NAME_TAG = { height: 17, fontSize: 11, padding: 5, corner: 4 };
/** The lengths of leader to try. */
const LEADERS = [7, 22, 44];
/** This far from other series, it is plain which one a name belongs to. */
const CLEAR = 28;
const LONGEST_NAME = 28;
/** More ink than a solid fill has is data. */
const MOST_HIDDEN = 1;
/** Further names would only hide the figure. */
const MOST_NAMES = 60;

/** For solid ink under the name or its leader, another series at either end of the leader, and each pixel of the leader. */
const COST = { hidden: 8, crossed: 1, crowded: 1.5, leader: 0.01, early: 0.15 };

const WAYS = [-1, 0, 1].flatMap((u) => [-1, 0, 1].flatMap((v) => (u || v ? [[u, v] as const] : [])));

export interface PlacedName {
  readonly series: Series;
  readonly text: string;
  /** On the series. */
  readonly anchor: ImagePoint;
  /** Where the leader meets the name. */
  readonly joint: ImagePoint;
  readonly box: Box;
}

interface Setting {
  /** Screen pixels to each of the figure's. */
  readonly scale: number;
  /** Of the text alone, in screen pixels. */
  readonly widthOf: (text: string) => number;
  /** The figure's picture, of any size, for names to keep off its legend and labels too. */
  readonly raster?: Raster;
}

function elided(name: string): string {
  const letters = Array.from(name.trim());
  if (letters.length <= LONGEST_NAME) return letters.join('');
  // The names of a legend often differ only at their ends.
  return `${letters.slice(0, LONGEST_NAME - 11).join('')}…${letters.slice(-10).join('')}`;
}

/**
 * In the figure's pixels. No name leaves the figure, meets another or hides much data, so a series with no room by it goes without.
 * So does a figure's only series, which needs no telling apart.
 */
export function placeNames(
  figure: Pick<Figure, 'width' | 'height'>,
  series: readonly Series[],
  { scale, widthOf, raster }: Setting,
): PlacedName[] {
  const all = series.filter(({ points }) => points.size());
  if (all.length < 2) return [];
  const [places, inkIn] = [clearPlacesOf(all), inkMap(figure, all, raster)];
  const whole = { left: 0, top: 0, right: figure.width, bottom: figure.height };
  const clear = CLEAR / scale;
  const named = all.filter(({ name }) => name.trim()).slice(0, MOST_NAMES);
  const waiting = named.map((own) => ({ own, anchors: places.along(own, clear) }));
  const placed: PlacedName[] = [];
  // The most hemmed in choose first.
  for (const { own, anchors } of sort(waiting, (each) => max(each.anchors, ({ clearance }) => clearance))) {
    const text = elided(own.name);
    const [width, height] = [(widthOf(text) + 2 * NAME_TAG.padding) / scale, NAME_TAG.height / scale];
    const ring = ringRadius(own, scale);
    let [best, cheapest]: [PlacedName | undefined, number] = [undefined, Infinity];
    for (const [k, anchor] of anchors.entries()) {
      // Readers look for a name at the end of its curve.
      const atAnchor = COST.crowded * (1 - anchor.clearance / clear) + COST.early * (1 - k / anchors.length);
      for (const leader of LEADERS) {
        for (const [u, v] of WAYS) {
          const at = (way: number) => {
            const reach = way / scale / Math.hypot(u, v);
            return { px: anchor.px + u * reach, py: anchor.py + v * reach };
          };
          const joint = at(ring + leader);
          const [left, top] = [joint.px + ((u - 1) * width) / 2, joint.py + ((v - 1) * height) / 2];
          const box = { left, top, right: left + width, bottom: top + height };
          const room = grown(box, 2 / scale);
          const stem = boxAround([at(ring + LEADERS[0] / 2), joint]);
          let cost = atAnchor + COST.leader * leader + COST.hidden * inkIn(room) + COST.crossed * inkIn(stem);
          if (cost >= cheapest || !encloses(whole, box) || inkIn(box) > MOST_HIDDEN) continue;
          const meets = (other: PlacedName) =>
            overlap(other.box, room) ||
            overlap(other.box, stem) ||
            overlap(boxAround([other.anchor, other.joint]), room);
          if (placed.some(meets)) continue;
          cost += (COST.crowded / 2) * (1 - places.clearance(centreOf(box), own, clear) / clear);
          if (cost < cheapest) [best, cheapest] = [{ series: own, text, anchor, joint, box }, cost];
        }
      }
    }
    if (best) placed.push(best);
  }
  return placed;
}

/** The part of a leader that is drawn: from the ring round its point to the name. */
export function leaderOf({ series, anchor, joint }: PlacedName, scale: number): [ImagePoint, ImagePoint] {
  const share = ringRadius(series, scale) / scale / pixelDistance(anchor, joint);
  return [{ px: anchor.px + share * (joint.px - anchor.px), py: anchor.py + share * (joint.py - anchor.py) }, joint];
}
