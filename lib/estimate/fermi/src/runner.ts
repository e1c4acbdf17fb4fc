import {
  type Estimate,
  type Estimator,
  estimator,
  exactly,
  MAX_STORED,
  needsLongRun,
  type Options,
  type Value,
} from "@ogive/estimate-engine";
import { isTerminal, messageOf, print, printError } from "@ogive/estimate-terminal";
import { write } from "@ogive/estimate-terminal/output";
import { Calculator, type Pending } from "./calculator.js";
import { dump } from "./dump.js";
import type { Flags } from "./flags.js";
import { HELP } from "./help.js";
import { Preview } from "./preview.js";
import * as report from "./report.js";

/** Runs lines for the command, and prints what each gives. */
export class Runner {
  readonly calculator: Calculator = new Calculator();
  private readonly preview: Preview = new Preview();
  hasFailed: boolean = false;
  private readonly options: Options;
  private readonly estimator: Estimator;
  /** So that `stats` does not repeat a long run. */
  private readonly estimates = new WeakMap<Value, Estimate>();
  private signal: AbortSignal | undefined;

  constructor(private readonly flags: Flags) {
    this.options = { samples: flags.samples, seed: flags.seed };
    this.estimator = estimator(this.options);
  }

  private async longRun(values: Value[]): Promise<Estimate[]> {
    const { estimateAllInThreads } = await import("@ogive/estimate-threads");
    const isWatched = await isTerminal(2);
    let shown = "";
    function show(text: string): void {
      if (isWatched && text !== shown) write(2, `\r\x1b[K${(shown = text)}`);
    }
    const onProgress = (share: number): void => show(`Sampling: ${Math.floor(100 * share)}%`);
    const { options, flags, signal } = this;
    try {
      return await estimateAllInThreads(values, {
        ...options,
        threads: flags.threads,
        signal,
        onProgress,
      });
    } finally {
      show("");
    }
  }

  /** @param line - the line that makes or asks about the value */
  private async estimateLong(value: Value, line?: number): Promise<Estimate> {
    const { preview } = this;
    const ahead = line ? preview.wanted(line) : [];
    if (ahead.length > 0) preview.keep(ahead, await this.longRun(ahead));
    return (line && preview.estimateAt(line)) || (await this.longRun([value]))[0];
  }

  private async estimate(value: Value, line?: number): Promise<Estimate> {
    const estimate =
      this.estimates.get(value) ??
      (needsLongRun(value, this.options)
        ? await this.estimateLong(value, line)
        : this.estimator.estimate(value));
    this.estimates.set(value, estimate);
    return estimate;
  }

  private async state(): Promise<string[]> {
    const { value, brackets, variables } = this.calculator;
    const brief = async (x: Value): Promise<string> => report.brief(await this.estimate(x));
    const lines = [`value: ${await brief(value)} (${exactly(value).law ? "exact" : "sampled"})`];
    for (const open of brackets)
      lines.push(`line ${open.line}: ${await brief(open.value)} ${open.operator} (`);
    for (const [name, stored] of variables) lines.push(`variable ${name}: ${await brief(stored)}`);
    return [...lines, `samples: ${this.flags.samples}`, `seed: ${this.flags.seed}`];
  }

  private async answer({ statement, value, line }: Pending): Promise<report.Report | undefined> {
    switch (statement.kind) {
      case "operation":
      case "close":
        return report.result(await this.estimate(value, line));
      case "store":
        return report.result(await this.estimate(value, line), statement.name);
      case "stats":
        return report.stats(await this.estimate(value, line));
      case "hist":
        return report.hist(await this.estimate(value, line));
      case "sensitivity":
        return report.sensitivity(this.calculator.sensitivity(this.options));
      case "debug":
        return report.lines("state", await this.state());
      case "help":
        return report.lines("help", HELP.split("\n"));
      case "dump":
        await dump(value, statement.file, this.flags, this.signal);
        return report.lines("dump", [`Wrote ${this.flags.samples} samples to ${statement.file}`]);
      default:
        return undefined;
    }
  }

  fail(line: number, message: string): void {
    printError(`fermi: line ${line}: ${message}`);
    this.hasFailed = true;
  }

  /** Takes lines that are about to be run, so that one long run can serve them all. */
  readAhead(lines: readonly string[]): void {
    if (this.flags.samples > MAX_STORED) this.preview.read(lines);
  }

  /** Runs one line, and says whether to go on. */
  async run(text: string, signal?: AbortSignal): Promise<boolean> {
    const { echo, json } = this.flags;
    if (echo && !json && text.trim()) print(text.trim().replace(/\s+/g, " "));
    this.signal = signal;
    let pending: Pending | undefined;
    try {
      pending = this.calculator.read(text);
      const { line, input, statement } = pending;
      const answer = await this.answer(pending);
      if (answer)
        print(json ? JSON.stringify({ line, input, ...answer.data() }) : answer.text().join("\n"));
      const replaced = this.calculator.commit(pending);
      if (replaced) this.estimator.release(replaced);
      return statement.kind !== "exit";
    } catch (error) {
      if (pending) this.preview.drop();
      this.fail(this.calculator.lines, messageOf(error));
      return true;
    }
  }
}
