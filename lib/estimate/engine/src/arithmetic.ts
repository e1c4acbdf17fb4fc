// Each operation has a loop of its own: one loop over a callback is ten times slower.
import { copyBlock, kernel, mapOutput } from "./kernel.js";
import type { Operation } from "./operations.js";
import type { Step } from "./streams.js";

function mapped(isLog: boolean): Step {
  return ({ count }, out, [x]) => {
    const { output } = kernel();
    copyBlock(x, output, count);
    mapOutput(isLog, count);
    copyBlock(output, out, count);
  };
}

export const ARITHMETIC: Record<Operation, Step> = {
  add({ count }, out, [a, b]) {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  subtract({ count }, out, [a, b]) {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  multiply({ count }, out, [a, b]) {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  divide({ count }, out, [a, b]) {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  power({ count }, out, [a, b]) {
    for (let i = 0; i < count; i++) out[i] = b[i] === 2 ? a[i] * a[i] : a[i] ** b[i];
  },
  exp: mapped(false),
  log: mapped(true),
};
