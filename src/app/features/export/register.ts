import { registerPanel } from '../../ui/slots.ts';
import { rememberLeftFigures } from './coverage.ts';
import { DataSetHost } from './DataSetHost.tsx';
import { ExportButtons } from './ExportButtons.tsx';
import { ExportPanel } from './ExportPanel.tsx';
import './export.css';

export function registerExport(): void {
  rememberLeftFigures();
  registerPanel('steps', ExportPanel);
  registerPanel('under-steps', ExportButtons);
  registerPanel('under-steps', DataSetHost);
}
