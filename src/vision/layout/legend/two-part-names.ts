// A series may take its name from two entries of a legend: one for its colour, and one for its dash or marker.
const JOINT = ', ';

export const twoPartName = (first: string, second: string) => first + JOINT + second;

/** Whether a name is an entry's, or has it as one of its two parts. */
export const usesEntry = (name = '', entry: string) =>
  name === entry || name.startsWith(entry + JOINT) || name.endsWith(JOINT + entry);
