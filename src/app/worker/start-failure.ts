// Only an error's name and message cross from a worker.
const NAME = 'StartFailure';

export const startFailure = (cause: unknown) =>
  Object.assign(
    new Error('The code that reads figures did not start. Its download may be damaged, or memory may be short.', {
      cause,
    }),
    { name: NAME },
  );

export const isStartFailure = (error: unknown): error is Error => error instanceof Error && error.name === NAME;
