import { replaceCalibration } from '../../../core/project/edits/axes.ts';
import { axesToJson, readAxesJson } from '../../../formats/axes-json.ts';
import { checkFileSize } from '../../../formats/check-limits.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { editAndGuide } from './marks.ts';

export function saveAxes(): void {
  const json = JSON.stringify(axesToJson(currentSession().table.axes), undefined, 2);
  download(new TextEncoder().encode(`${json}\n`), '.axes.json', 'application/json');
}

export async function loadAxes(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const axes = readAxesJson(await file.text());
    editAndGuide(replaceCalibration(currentSession().table.axes.id, axes, 'load axes'));
    inform('Axes loaded. Check that the blue grid meets the chart’s ticks.');
  } catch (error) {
    complain(`Could not load “${file.name}”. ${messageOf(error)}`);
  }
}
