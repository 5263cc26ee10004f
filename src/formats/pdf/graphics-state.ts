import type { Clip, Stencil } from '../../core/drawing/clip.ts';
import type { Recorder } from '../../core/drawing/recorder.ts';
import type { Paint, Subpath } from '../../core/drawing/drawing.ts';
import { IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Font } from './fonts.ts';

/** Everything that PDF's `q` saves and `Q` restores. */
export interface GraphicsState {
  /** That of the page, or of the soft mask that is being drawn. */
  recorder: Recorder;
  isInMask: boolean;
  matrix: Matrix;
  clip: Clip;
  /** The soft mask, which unlike a clip can be taken off again. */
  mask: Stencil | undefined;
  /** The innermost clipping path, which a shading fills. */
  clipPath: readonly Subpath[];
  fill: Omit<Paint, 'opacity'> | undefined;
  stroke: Omit<Paint, 'opacity'> | undefined;
  fillAlpha: number;
  strokeAlpha: number;
  /** Of the enclosing transparency groups together. */
  groupAlpha: number;
  lineWidth: number;
  dash: readonly number[];
  font: Font | undefined;
  fontSize: number;
  characterSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  leading: number;
  rise: number;
  textMode: number;
  textMatrix: Matrix;
  lineMatrix: Matrix;
}

export const initialState = (matrix: Matrix, recorder: Recorder): GraphicsState => ({
  recorder,
  isInMask: false,
  matrix,
  clip: recorder.whole,
  mask: undefined,
  clipPath: [],
  fill: { colour: '#000000' },
  stroke: { colour: '#000000' },
  fillAlpha: 1,
  strokeAlpha: 1,
  groupAlpha: 1,
  lineWidth: 1,
  dash: [],
  font: undefined,
  fontSize: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  horizontalScale: 1,
  leading: 0,
  rise: 0,
  textMode: 0,
  textMatrix: IDENTITY,
  lineMatrix: IDENTITY,
});
