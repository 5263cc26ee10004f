import type { ImagePoint } from '../../../core/geometry/points.ts';
import { selectPoints, visiblePoints } from '../../store/selection.ts';
import { currentSession } from '../../store/editor.ts';
import { useViewport } from '../../store/viewport.ts';
import type { Drag } from '../../canvas/tool.ts';

export function dragBox(from: ImagePoint, keepsSelection: boolean): Drag {
  const kept = keepsSelection ? currentSession().selection : undefined;
  return {
    move(to) {
      const spans = (point: ImagePoint, field: keyof ImagePoint) =>
        (point[field] - from[field]) * (point[field] - to[field]) <= 0;
      useViewport.setState({ selectionBox: [from, to], focus: to });
      selectPoints(visiblePoints((point) => spans(point, 'px') && spans(point, 'py'), kept));
    },
    end: () => useViewport.setState({ selectionBox: undefined }),
  };
}
