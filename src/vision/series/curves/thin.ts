// Thins strokes to lines one pixel wide, keeping what is connected connected (Guo and Hall's two-step rule).
// It visits only pixels at the retreating edge, so its time follows the amount of ink, not the size of the image.

const SET = 1;
const QUEUED = 2;

/** Clockwise from the pixel above. */
export const neighbourOffsets = (stride: number) =>
  Int32Array.of(-stride, 1 - stride, 1, stride + 1, stride, stride - 1, -1, -stride - 1);

/** For each pattern of neighbours: bit 0 and 1 allow removal in the two steps, bit 2 in the final tidying. */
const REMOVABLE = Uint8Array.from({ length: 256 }, (_, pattern) => {
  const [n, ne, e, se, s, sw, w, nw] = Array.from({ length: 8 }, (_, bit) => (pattern >> bit) & 1);
  const groups = (~n & (ne | e)) + (~e & (se | s)) + (~s & (sw | w)) + (~w & (nw | n));
  if (groups !== 1) return 0;
  const pairs = Math.min((nw | n) + (ne | e) + (se | s) + (sw | w), (n | ne) + (e | se) + (s | sw) + (w | nw));
  const isEdge = pairs === 2 || pairs === 3;
  const first = isEdge && !((s | sw | (1 - nw)) & w);
  const second = isEdge && !((n | ne | (1 - se)) & e);
  return Number(first) | (Number(second) << 1) | (Number(n + ne + e + se + s + sw + w + nw > 1) << 2);
});

function patternAt(mask: Uint8Array, i: number, stride: number): number {
  return (
    (mask[i - stride] & SET) |
    ((mask[i - stride + 1] & SET) << 1) |
    ((mask[i + 1] & SET) << 2) |
    ((mask[i + stride + 1] & SET) << 3) |
    ((mask[i + stride] & SET) << 4) |
    ((mask[i + stride - 1] & SET) << 5) |
    ((mask[i - 1] & SET) << 6) |
    ((mask[i - stride - 1] & SET) << 7)
  );
}

/** A hole of one pixel is noise, and would become a loop. */
function fillPinholes(mask: Uint8Array, pixels: number[], stride: number) {
  for (const i of pixels) {
    if (mask[i + 1] || !(mask[i + 2] && mask[i + 1 - stride] && mask[i + 1 + stride])) continue;
    mask[i + 1] = SET;
    pixels.push(i + 1);
  }
}

function peel(mask: Uint8Array, pixels: readonly number[], stride: number) {
  const offsets = neighbourOffsets(stride);
  let edge = pixels.filter((i) => !(mask[i - 1] && mask[i + 1] && mask[i - stride] && mask[i + stride]));
  while (edge.length > 0) {
    const next: number[] = [];
    for (const step of [1, 2]) {
      const isRemovable = (i: number) => mask[i] !== 0 && (REMOVABLE[patternAt(mask, i, stride)] & step) !== 0;
      const removed = edge.concat(next).filter(isRemovable);
      for (const i of removed) mask[i] = 0;
      for (const i of removed) {
        for (let k = 0; k < 8; k++) {
          if (mask[i + offsets[k]] !== SET) continue;
          mask[i + offsets[k]] = SET | QUEUED;
          next.push(i + offsets[k]);
        }
      }
    }
    edge = next.filter((i) => mask[i] !== 0);
    for (const i of edge) mask[i] = SET;
  }
}

/** `inked` indexes a map of `size` pixels with a blank border. Gives a mask of the lines, and their pixels. */
export function thinned(inked: readonly number[], stride: number, size: number) {
  const mask = new Uint8Array(size);
  const all = inked.slice();
  for (const i of all) mask[i] = SET;
  fillPinholes(mask, all, stride);
  peel(mask, all, stride);
  const pixels = all.filter((i) => {
    if (mask[i] !== 0 && REMOVABLE[patternAt(mask, i, stride)] & 4) mask[i] = 0;
    return mask[i] !== 0;
  });
  return { mask, pixels };
}
