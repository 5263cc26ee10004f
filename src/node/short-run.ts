import { setFlagsFromString } from 'node:v8';

/**
 * For a process of our own. Most of a search's code runs for milliseconds, and V8 would spend as long again on
 * optimising it: this has it wait for code that stays hot.
 */
export const tuneForShortRuns = () => setFlagsFromString('--interrupt-budget=600000');
