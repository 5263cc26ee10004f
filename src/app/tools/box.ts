import type { ImagePoint } from '../../core/geometry/points.ts';
import { selectedPoints, selectPoints, visiblePoints } from '../actions/selection.ts';
import { currentSession } from '../store/editor.ts';
import { useViewport } from '../store/viewport.ts';
import type { Drag } from './tool.ts';

export function dragBox(from: ImagePoint, keepsSelection: boolean): Drag {
  const kept = keepsSelection ? selectedPoints(currentSession().selection) : [];
  return {
    move(to) {
      const spans = (point: ImagePoint, field: keyof ImagePoint) =>
        (point[field] - from[field]) * (point[field] - to[field]) <= 0;
      useViewport.setState({ selectionBox: [from, to], focus: to });
      selectPoints([...kept, ...visiblePoints(({ landing }) => spans(landing, 'px') && spans(landing, 'py'))]);
    },
    end: () => useViewport.setState({ selectionBox: undefined }),
  };
}
