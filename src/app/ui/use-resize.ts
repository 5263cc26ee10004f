import { useLayoutEffect, type RefObject } from 'react';
import type { Size } from './view.ts';

/** Reports an element's size before the first paint, and on each change. `onResize` must be stable. */
export function useResize(ref: RefObject<HTMLElement | null>, onResize: (size: Size) => void): void {
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const report = () => onResize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(report);
    observer.observe(element);
    report();
    return () => observer.disconnect();
  }, [ref, onResize]);
}
