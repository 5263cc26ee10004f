/** Must be called during a click, or the browser shows no picker. */
export function chooseFile(accept: string, take: (file: File) => Promise<void>): void {
  const chooser = Object.assign(document.createElement('input'), { type: 'file', accept });
  chooser.addEventListener('change', () => {
    const file = chooser.files?.item(0);
    if (file) void take(file);
  });
  chooser.click();
}

export const chooseTable = (take: (file: File) => Promise<void>) =>
  chooseFile('.csv,.tsv,.txt,.dat,.xlsx,text/*', take);
