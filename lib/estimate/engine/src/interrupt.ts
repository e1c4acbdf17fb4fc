/** Is told how much work has been done, and throws to stop it. */
type Check = (work: number) => void;

let current: Check | undefined;

/**
 * Runs a task that may sample, and calls `check` before each block, so that it can throw to stop it.
 *
 * @param check - takes the block's steps times its samples
 * @param task - what to run
 * @example
 * let work = 0;
 * interruptible((amount) => (work += amount), () => samples(model().to(1, 10), 5));
 * work; // => 5
 */
export function interruptible<T>(check: Check, task: () => T): T {
  const outer = current;
  current = check;
  try {
    return task();
  } finally {
    current = outer;
  }
}

export function reportWork(work: number): void {
  current?.(work);
}
