import type { Session } from '../../store/editor.ts';
import type { View } from '../view.ts';
import type { Pen } from './pen.ts';

export const drawMeasurements: (pen: Pen, view: View, session: Session) => void = () => undefined;
