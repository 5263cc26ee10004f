export function registerChecking(): void {
  // Its panels follow.
}
