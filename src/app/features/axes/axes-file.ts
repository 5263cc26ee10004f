import { replaceCalibration } from '../../../core/project/edits/axes.ts';
import { axesToJson, readAxesJson } from '../../../formats/axes-json.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';
import { withTextOf } from '../../store/file-text.ts';
import { inform } from '../../store/notices.ts';
import { editAndGuide } from './marks.ts';

export function saveAxes(): void {
  const json = JSON.stringify(axesToJson(currentSession().table.axes), undefined, 2);
  download(new TextEncoder().encode(`${json}\n`), '.axes.json', 'application/json');
}

export const loadAxes = (file: File) =>
  withTextOf(file, (text) => {
    editAndGuide(replaceCalibration(currentSession().table.axes.id, readAxesJson(text), 'load axes'));
    inform('Axes loaded. Check that the blue grid meets the chart’s ticks.');
  });
