export function registerCompare(): void {
  // Its panels follow.
}
