// A run is cut into slices. Each estimate is made from all of them, and again without each one. How
// much it moves shows its error, even where one sample outweighs the rest (Quenouille; Tukey 1958).
import { type Joint, mergeJoints, NO_JOINT } from "../summary/joint.js";

/** With fewer, the error would be too rough for two of it to cover 90%. */
export const SLICES: number = 16;

/** Something as found from all the slices, and then without each. */
export type Replicas<T = number> = readonly T[];

export function replicate<T>(find: (replica: number) => T): Replicas<T> {
  const replicas: T[] = [];
  for (let replica = 0; replica <= SLICES; replica++) replicas.push(find(replica));
  return replicas;
}

/** Merges the slices anew each time. Taking one from the whole would lose the digits of the rest. */
export function jointReplicas(slices: readonly Joint[]): Replicas<Joint> {
  const [before, after] = [[NO_JOINT], [NO_JOINT]];
  for (let i = 0; i < SLICES; i++) {
    before.push(mergeJoints(before[i], slices[i]));
    after.push(mergeJoints(slices[SLICES - 1 - i], after[i]));
  }
  return replicate((i) => (i ? mergeJoints(before[i - 1], after[SLICES - i]) : before[SLICES]));
}

/** The standard error of an estimate. It is NaN if a replica is not finite. */
export function errorOf(replicas: Replicas): number {
  let squares = 0;
  for (let i = 1; i <= SLICES; i++) squares += (replicas[i] - replicas[0]) ** 2;
  return Math.sqrt((squares * (SLICES - 1)) / SLICES);
}

/** Replicas of an estimate whose standard error is known by other means. */
export function withError(estimate: number, error: number): Replicas {
  return replicate((i) => estimate + (i && ((-1) ** i * error) / Math.sqrt(SLICES - 1)));
}
