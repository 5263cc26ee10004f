// The box or brush that a search keeps to.
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, type Region } from '../../../core/image/region.ts';
import { currentView } from '../../store/viewport.ts';
import type { Drag } from '../../canvas/tool.ts';
import { useExtraction } from './state.ts';

/** In screen pixels, so that zooming in gives a finer brush. */
export const BRUSH_RADIUS = 18;

export function dragLimit(from: ImagePoint, shape: 'box' | 'brush'): Drag {
  const before = useExtraction.getState().region;
  const radius = BRUSH_RADIUS / currentView().scale;
  const dabs = [...(before?.dabs ?? []), { ...from, radius }];

  function brushedTo(to: ImagePoint): Region {
    const last = dabs[dabs.length - 1];
    const steps = Math.floor((2 * pixelDistance(last, to)) / radius);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      dabs.push({ px: last.px + (to.px - last.px) * share, py: last.py + (to.py - last.py) * share, radius });
    }
    const widest = dabs.reduce((most, dab) => Math.max(most, dab.radius), 0);
    return { box: boxAround(dabs, widest), dabs: [...dabs] };
  }

  return {
    move: (to) => useExtraction.setState({ region: shape === 'box' ? { box: boxAround([from, to]) } : brushedTo(to) }),
    end(isCancelled) {
      if (isCancelled) useExtraction.setState({ region: before });
      else if (shape === 'box') useExtraction.setState({ limiting: undefined });
    },
  };
}
