import type { Operation } from "../../graph/operations.js";
import type { Value } from "../../graph/value.js";
import { copyBlock, kernel, mapOutput } from "../kernel/kernel.js";
import { MAX_SQUARED } from "../kernel/layout.js";
import type { Step } from "../streams.js";

/** `**` takes ten times as long as squaring, or as a logarithm and an exponential in SIMD. */
function powerStep(exponent: Value): Step {
  const { first, second, output, multiply, wholePowers } = kernel();
  const fixed = exponent.kind === "constant" ? exponent.value : NaN;
  const isWhole = Number.isInteger(fixed) && Math.abs(fixed) <= MAX_SQUARED;
  return ({ count }, out, [a, b]) => {
    copyBlock(b, second, count);
    if (!isWhole) {
      copyBlock(a, output, count);
      mapOutput(true, count);
      copyBlock(output, first, count);
      multiply(count);
      mapOutput(false, count);
    }
    copyBlock(a, first, count);
    if (wholePowers(count) > 0) {
      for (let i = 0; i < count; i++) if (Number.isNaN(output[i])) output[i] = a[i] ** b[i];
    }
    copyBlock(output, out, count);
  };
}

export function arithmeticStep(kind: Operation, operands: readonly Value[]): Step {
  if (kind === "power") return powerStep(operands[1]);
  const { first, second, output } = kernel();
  if (kind === "exp" || kind === "log") {
    return ({ count }, out, args) => {
      copyBlock(args[0], output, count);
      mapOutput(kind === "log", count);
      copyBlock(output, out, count);
    };
  }
  const loop = kernel()[kind];
  return ({ count }, out, args) => {
    copyBlock(args[0], first, count);
    copyBlock(args[1], second, count);
    loop(count);
    copyBlock(output, out, count);
  };
}
