import type { Box } from '../image/region.ts';
import { grown, meets, unionOf } from './boxes.ts';

/** The boxes round those that come within `gap` of each other. Fast where most fall into few clusters. */
export function clustersOf(boxes: readonly Box[], gap: number): Box[] {
  let clusters: Box[] = [];
  for (let box of boxes) {
    for (let isGrowing = true; isGrowing;) {
      const reach = grown(box, gap);
      const met = clusters.filter((cluster) => meets(reach, cluster));
      clusters = clusters.filter((cluster) => !met.includes(cluster));
      box = unionOf([box, ...met]);
      isGrowing = met.length > 0;
    }
    clusters.push(box);
  }
  return clusters;
}
