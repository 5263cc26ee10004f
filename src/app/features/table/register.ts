import { registerPanel } from '../../ui/slots.ts';
import { DataPanel } from './DataPanel.tsx';
import { Replot } from './Replot.tsx';
import './data-table.css';
import './replot.css';

export function registerTable(): void {
  registerPanel('results', DataPanel);
  registerPanel('results', Replot);
}
