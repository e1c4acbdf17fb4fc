import { checkMemory, LIMITS, pastLimit } from "../limits.js";

/** The clock is read once in this much work. */
const STRIDE = 4096;

/** Keeps a run inside its limits of time, depth and memory. */
export class Budget {
  /** The words that may still be in use. */
  held = 0;
  depth = 0;
  /** All the work so far, and how much of it a trial may reach. */
  spent = 0;
  ceiling = Infinity;
  private untilClock = STRIDE;
  private deadline = 0;

  constructor(private readonly seconds: number) {
    this.restart();
  }

  /** Begins a new task, with the whole time limit before it. */
  restart(): void {
    this.deadline = Date.now() + 1000 * this.seconds;
    this.depth = 0;
  }

  work(amount: number): void {
    this.spent += amount;
    this.untilClock -= amount;
    if (this.untilClock > 0) return;
    this.untilClock = STRIDE;
    if (this.spent > this.ceiling) throw new RangeError("a trial took too much work");
    if (Date.now() > this.deadline) throw pastLimit(this.seconds, "seconds of running time");
  }

  allocate(words: number): void {
    this.held += words;
    checkMemory(this.held);
    this.work(words);
  }

  enter(): void {
    if (++this.depth > LIMITS.calls) throw pastLimit(LIMITS.calls, "nested calls");
    this.work(1);
  }
}
