/** Readies a text field for typing once React has rendered it, unless the user has moved on meanwhile. */
export function focusSoon(id: string): void {
  const focused = document.activeElement;
  setTimeout(() => {
    const field = document.getElementById(id);
    if (!(field instanceof HTMLInputElement) || ![focused, document.body].includes(document.activeElement)) return;
    field.focus();
    field.select();
  });
}
