// A window never subtracts, so a value that has left it leaves no trace. The values come in blocks
// of its length, and it is a suffix of the last block merged with the start of the next.
import { Prefix } from "./prefix.js";
import type { Settings } from "./settings.js";

export class Window extends Prefix {
  /** The block that is being filled, over what is left of the last. */
  private readonly xs: number[] = [];
  private readonly ys: number[] = [];
  private filled = 0;
  /** The state of the last block from each index on. */
  private readonly suffixes: unknown[] = [];

  constructor(
    settings: Settings,
    private readonly length: number,
  ) {
    super(settings);
  }

  override add(x: number, y: number): void {
    if (this.filled === this.length) this.closeBlock();
    const { xs, ys } = this;
    const i = this.filled++;
    if (i < xs.length) this.drop(xs[i], ys[i]);
    xs[i] = x;
    ys[i] = y;
    super.add(x, y);
  }

  /** Moves on by a place that is past the end of the data, and so is not missing. */
  pass(): void {
    this.add(NaN, NaN);
    this.missing--;
  }

  private drop(x: number, y: number): void {
    if (Number.isNaN(x) || Number.isNaN(y)) this.missing--;
    else {
      this.count--;
      this.settings.summary.remove?.(this.state, x, y);
    }
  }

  private closeBlock(): void {
    const { xs, ys, suffixes, length } = this;
    const { summary } = this.settings;
    this.filled = 0;
    if (summary.remove) return;
    suffixes.length = length;
    for (let i = length - 1; i > 0; i--) {
      const suffix = (suffixes[i] = summary.empty());
      if (i + 1 < length) summary.merge(suffix, suffixes[i + 1]);
      if (!Number.isNaN(xs[i]) && !Number.isNaN(ys[i])) summary.add(suffix, xs[i], ys[i]);
    }
    this.state = summary.empty();
  }

  protected override counted(): unknown {
    if (this.filled >= this.suffixes.length) return this.state;
    const { summary } = this.settings;
    const both = summary.empty();
    summary.merge(both, this.suffixes[this.filled]);
    summary.merge(both, this.state);
    return both;
  }
}
