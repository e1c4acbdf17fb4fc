import type { Recurrence } from "@ogive/core-summary";
import type { Settings } from "./settings.js";

/** The statistic of all values so far. The summary never sees one that is missing. */
export class Prefix {
  protected readonly recurrence: Recurrence;
  state: unknown;
  count = 0;
  missing = 0;

  constructor(readonly settings: Settings) {
    const { summary, alpha } = settings;
    this.recurrence = (alpha && summary.exponential?.(alpha)) || summary;
    this.state = this.recurrence.empty();
  }

  add(x: number, y: number): void {
    if (Number.isNaN(x) || Number.isNaN(y)) this.missing++;
    else {
      this.count++;
      this.recurrence.add(this.state, x, y);
    }
  }

  /** The state of the values that count. */
  protected counted(): unknown {
    return this.state;
  }

  value(): number {
    const { summary, minCount, skipNaN } = this.settings;
    if (this.count < minCount || (this.missing > 0 && !skipNaN)) return NaN;
    return this.count > 0 ? this.recurrence.value(this.counted()) : (summary.ofNone ?? NaN);
  }

  next(x: number, y: number): number {
    this.add(x, y);
    return this.value();
  }
}
