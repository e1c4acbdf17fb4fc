import { copyBlock, kernel, mapOutput } from "./kernel.js";
import type { Operation } from "./operations.js";
import type { Step } from "./streams.js";

export function arithmeticStep(kind: Operation): Step {
  if (kind === "power") {
    return ({ count }, out, [a, b]) => {
      for (let i = 0; i < count; i++) out[i] = b[i] === 2 ? a[i] * a[i] : a[i] ** b[i];
    };
  }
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
