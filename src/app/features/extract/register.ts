import { WandSparkles } from 'lucide-react';
import { lazyTool } from '../../canvas/lazy-tool.ts';
import { registerTool } from '../../canvas/tools.ts';
import { extractHint } from './hint.ts';
import { useExtraction } from './state.ts';
import './extract.css';

const extract = lazyTool(async () => (await import('./extract-tool.ts')).extractTool, extractHint, useExtraction);

export function registerExtract(): void {
  registerTool('extract', extract, {
    place: 1,
    label: 'Extract',
    icon: WandSparkles,
    key: 'E',
    purpose: 'One click takes a whole curve, or all markers or bars like it',
  });
}
