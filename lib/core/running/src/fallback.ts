import type { Settings } from "./settings.js";
import { Window } from "./window.js";

/** Works out the results that a slider leaves. Its window catches up only when one is asked for. */
export class Fallback {
  private readonly window: Window;

  /** @param next - the index of the first value that the window has not had */
  constructor(
    settings: Settings,
    private readonly length: number,
    public next: number,
  ) {
    this.window = new Window(settings, length);
  }

  /** The statistic of the window that ends at `x[i]`. No value is added twice. */
  at(x: Float64Array, i: number): number {
    for (let j = Math.max(this.next, i + 1 - this.length); j <= i; j++) this.window.add(x[j], 0);
    this.next = i + 1;
    return this.window.value();
  }
}
