export function registerColumns(): void {
  // Its panels follow.
}
