import { registerPanel } from '../../ui/slots.ts';
import { DoubtsOnFigure } from './DoubtsOnFigure.tsx';
import './doubts.css';

export function registerDoubts(): void {
  registerPanel('over-figure', DoubtsOnFigure);
}
