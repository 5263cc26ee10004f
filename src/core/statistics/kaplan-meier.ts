// The product-limit estimate of survival (Kaplan and Meier, 1958).
import { groups, sort } from 'd3-array';

export interface Patient {
  readonly time: number;
  /** False where the patient was censored. */
  readonly event: boolean;
}

/** From `time` on, this share has had no event. */
export interface Step {
  readonly time: number;
  readonly survival: number;
}

/** One step for each time with an event. Those censored at that time are still at risk in it. */
export function kaplanMeier(patients: readonly Patient[]): Step[] {
  let [atRisk, survival] = [patients.length, 1];
  return groups(
    sort(patients, ({ time }) => time),
    ({ time }) => time,
  ).flatMap(([time, own]) => {
    const events = own.filter(({ event }) => event).length;
    survival *= 1 - events / atRisk;
    atRisk -= own.length;
    return events ? { time, survival } : [];
  });
}

/** The first time at which survival is a half or less. Undefined where it never is. */
export const medianOf = (steps: readonly Step[]) => steps.find(({ survival }) => survival <= 0.5 + 1e-9)?.time;

export const atRiskAt = (patients: readonly Patient[], time: number) =>
  patients.filter((patient) => patient.time >= time).length;
