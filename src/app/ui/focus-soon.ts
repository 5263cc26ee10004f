/** Focuses an element once React has rendered it, unless the user has moved on meanwhile. A field is ready for typing. */
export function focusSoon(id: string): void {
  const focused = document.activeElement;
  setTimeout(() => {
    const element = document.getElementById(id);
    if (!element || ![focused, document.body].includes(document.activeElement)) return;
    element.focus();
    if (element instanceof HTMLInputElement) element.select();
  });
}
