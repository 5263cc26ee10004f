// A picture that Plotsnap has drawn says so, and is not taken for a chart when its folder is read.

export const OVERLAY_MARK = 'Plotsnap overlay';

/** `start` is the first few thousand bytes of a file. */
export const isOverlay = (start: Uint8Array) => Buffer.from(start).includes(OVERLAY_MARK);
