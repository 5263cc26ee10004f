export function registerFits(): void {
  // Its panels follow.
}
