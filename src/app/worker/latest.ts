/** Runs one task at a time. Of those that arrive meanwhile only the last is run, as suits following a pointer. */
export function latestOnly(): (task: () => Promise<void>) => void {
  let waiting: (() => Promise<void>) | undefined;
  let isRunning = false;

  function runNext(): void {
    const task = waiting;
    [waiting, isRunning] = [undefined, task !== undefined];
    void task?.().finally(runNext);
  }

  return (task) => {
    waiting = task;
    if (!isRunning) runNext();
  };
}
