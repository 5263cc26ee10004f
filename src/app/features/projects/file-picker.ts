/** What a chart's file becomes: a project of its own, a further figure, or the image under the figure's points. */
export type OpenAs = 'project' | 'figure' | 'image';

export const PICKER_ID = 'file-picker';

let pickingAs: OpenAs = 'project';

export function showFilePicker(as: OpenAs = 'project'): void {
  pickingAs = as;
  document.getElementById(PICKER_ID)?.click();
}

/** Once: files that reach the picker without its being shown become projects. */
export function takePickedPurpose(): OpenAs {
  const as = pickingAs;
  pickingAs = 'project';
  return as;
}

export const isTableFile = ({ name }: File) => /\.(csv|tsv|txt|dat|xlsx|xlsm)$/i.test(name);
