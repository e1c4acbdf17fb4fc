/** Puts questions to a worker, and ends it if they take too long or no longer matter. */

/** How long work in hand may go on once it is out of date. Starting a new worker costs about this. */
const GRACE_MS = 250;
const LIMIT_SECONDS = 10;

export class Superseded extends Error {}

export class Runner<Question, Answer> {
  private worker: Worker | undefined;
  /** A worker answers in the order that it was asked. */
  private readonly waiting: { resolve(answer: Answer): void; reject(error: Error): void }[] = [];
  private last: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private turns: number = 0;

  /**
   * A page that is opened as a file may only start a worker that is inlined in it, which a served
   * page's security policy may forbid. So a runner gets both.
   */
  constructor(
    private readonly url: string,
    private readonly Inlined: new () => Worker,
  ) {}

  ask(question: Question): Promise<Answer> {
    this.worker ??= this.start();
    const answer = new Promise<Answer>((resolve, reject) => this.waiting.push({ resolve, reject }));
    if (this.waiting.length === 1) this.resetTimer();
    this.worker.postMessage(question, []);
    this.last = answer.catch(() => {});
    return answer;
  }

  /** Clears the way for new questions. It throws `Superseded` if a later turn begins meanwhile. */
  async takeTurn(): Promise<void> {
    const turn = ++this.turns;
    await Promise.race([this.last, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
    if (turn !== this.turns) throw new Superseded();
    this.cancel();
  }

  /** Ends any work in hand at once. */
  cancel(): void {
    if (this.waiting.length > 0) this.stop(new Superseded());
  }

  private start(): Worker {
    const worker =
      location.protocol === "file:" ? new this.Inlined() : new Worker(this.url, { type: "module" });
    worker.addEventListener("message", ({ data }) => {
      if (worker !== this.worker) return;
      this.waiting.shift()?.resolve(data);
      this.resetTimer();
    });
    worker.addEventListener("error", ({ message }) => {
      this.stop(new Error(message ?? "The worker could not start."));
    });
    return worker;
  }

  private resetTimer(): void {
    clearTimeout(this.timer);
    if (this.waiting.length === 0) return;
    const tooLong = new Error(`Stopped at the limit of ${LIMIT_SECONDS} seconds.`);
    this.timer = setTimeout(() => this.stop(tooLong), 1000 * LIMIT_SECONDS);
  }

  private stop(reason: Error): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }
}

/** The worker's side. */
export function serve<Question, Answer>(answer: (question: Question) => Answer): void {
  addEventListener("message", ({ data }) => postMessage(answer(data), {}));
}
