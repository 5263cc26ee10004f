/** Gives a function that runs tasks one at a time, in the order asked. A failure stops no later one. */
export function takingTurns() {
  let previous: Promise<unknown> = Promise.resolve();
  return <Result>(task: () => Promise<Result>): Promise<Result> => {
    const result = previous.then(task);
    previous = result.catch(() => undefined);
    return result;
  };
}
