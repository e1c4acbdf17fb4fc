import { OPERATIONS, type Operation } from "../../graph/operations.js";
import type { Value } from "../../graph/value.js";
import { copyBlock, kernel, mapOutput } from "../kernel/kernel.js";
import { MAX_SQUARED } from "../kernel/layout.js";
import type { Step } from "../streams.js";
import { chooseStep, lessOrEqualStep, lessStep, notStep } from "./logic.js";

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

function logOrExpStep(isLog: boolean): Step {
  const { output } = kernel();
  return ({ count }, out, args) => {
    copyBlock(args[0], output, count);
    mapOutput(isLog, count);
    copyBlock(output, out, count);
  };
}

function kernelStep(loop: (count: number) => void): Step {
  const { first, second, output } = kernel();
  return ({ count }, out, args) => {
    copyBlock(args[0], first, count);
    copyBlock(args[1], second, count);
    loop(count);
    copyBlock(output, out, count);
  };
}

function functionStep(f: (x: number) => number): Step {
  return ({ count }, out, [xs]) => {
    for (let i = 0; i < count; i++) out[i] = f(xs[i]);
  };
}

export function arithmeticStep(kind: Operation, operands: readonly Value[]): Step {
  switch (kind) {
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "minimum":
    case "maximum":
      return kernelStep(kernel()[kind]);
    case "and":
      return kernelStep(kernel().minimum);
    case "or":
      return kernelStep(kernel().maximum);
    case "power":
      return powerStep(operands[1]);
    case "exp":
    case "log":
      return logOrExpStep(kind === "log");
    case "less":
      return lessStep;
    case "lessOrEqual":
      return lessOrEqualStep;
    case "not":
      return notStep;
    case "choose":
      return chooseStep;
    default:
      return functionStep(OPERATIONS[kind]);
  }
}
