/** What the build says about the kernels: how many it derived, and what stopped the others. */
import { packageHolding } from "../workspace.js";
import type { Found } from "./attach.js";

export class KernelReport {
  private derived = 0;
  private readonly stopped = new Map<string, Set<string | undefined>>();

  add(file: string, functions: Found[]): void {
    for (const { program, obstacle } of functions) {
      if (program) this.derived++;
      if (!obstacle) continue;
      const paths = this.stopped.get(obstacle) ?? new Set();
      this.stopped.set(obstacle, paths.add(packageHolding(file)?.path));
    }
  }

  toString(): string {
    const lines = [...this.stopped].map(
      ([obstacle, paths]) => `  ${obstacle} (${[...paths].join(", ")})`,
    );
    const heading = lines.length > 0 ? " These constructs keep a function scalar:" : "";
    return [`Derived ${this.derived} kernels.${heading}`, ...lines].join("\n");
  }
}
