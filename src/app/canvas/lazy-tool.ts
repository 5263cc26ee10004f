import { lazy } from 'react';
import type { Tool } from './tool.ts';

type Parts = Required<Omit<Tool, 'hint' | 'state' | 'entersPanel'>>;

/** A tool whose code loads when it is first taken up. What the pointer does meanwhile is handed over in order. */
export function lazyTool(load: () => Promise<Parts>, hint: Tool['hint'], state?: Tool['state']): Tool {
  let tool: Parts | undefined;
  let loading: Promise<Parts> | undefined;
  const loaded = () => (loading ??= load().then((parts) => (tool = parts)));
  function whenLoaded(act: (parts: Parts) => void): void {
    if (tool) act(tool);
    else void loaded().then(act);
  }
  return {
    hint,
    state,
    cursor: (at) => tool?.cursor(at) ?? 'progress',
    click: (at, extend) => whenLoaded((parts) => parts.click(at, extend)),
    drag(from, extend) {
      if (tool) return tool.drag(from, extend);
      const drag = loaded().then((parts) => parts.drag(from, extend));
      return {
        move: (to) => void drag.then((own) => own?.move(to)),
        end: (isCancelled) => void drag.then((own) => own?.end?.(isCancelled)),
      };
    },
    key: (event) => tool?.key(event) ?? false,
    leave: () => tool?.leave(),
    Overlay: lazy(async () => ({ default: (await loaded()).Overlay })),
    Options: lazy(async () => ({ default: (await loaded()).Options })),
  };
}
