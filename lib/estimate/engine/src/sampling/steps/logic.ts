// Each loop is written out and has no branch on a truth, which would often be mispredicted.
import type { Step } from "../streams.js";

const isUnordered = (a: number, b: number): boolean => Number.isNaN(a) || Number.isNaN(b);

export const lessStep: Step = ({ count }, out, [a, b]) => {
  for (let i = 0; i < count; i++) out[i] = isUnordered(a[i], b[i]) ? NaN : +(a[i] < b[i]);
};

export const lessOrEqualStep: Step = ({ count }, out, [a, b]) => {
  for (let i = 0; i < count; i++) out[i] = isUnordered(a[i], b[i]) ? NaN : +(a[i] <= b[i]);
};

export const notStep: Step = ({ count }, out, [truth]) => {
  for (let i = 0; i < count; i++) out[i] = 1 - truth[i];
};

export const chooseStep: Step = ({ count }, out, [truth, yes, no]) => {
  const branches = [no, yes];
  for (let i = 0; i < count; i++) out[i] = Number.isNaN(truth[i]) ? NaN : branches[truth[i] & 1][i];
};
