// `ogive run`: reads a Squiggle model, runs it, and prints what it computed.
import { normalize } from "node:path";
import { Failure } from "@ogive/cli-failure";
import { csvReport } from "@ogive/cli-printing/csv-report";
import { jsonReport } from "@ogive/cli-printing/json-report";
import { textReport } from "@ogive/cli-printing/text-report";
import { printable, type Run, run, type Source, SquiggleError } from "@ogive/estimate-squiggle";
import { pipedText, readModel } from "@ogive/estimate-terminal";
import { Imports } from "./imports.js";
import { type Request, requestOf } from "./run-flags.js";
import { Watched } from "./watch.js";

const CLEAR_SCREEN = "\x1b[H\x1b[2J";

const tell = (message: string): void => console.error(printable(`ogive: ${message}`));

async function readSource(
  { eval: inline = "", file }: Request,
  watched?: Watched,
): Promise<Source> {
  if (file === undefined) return { name: "model", text: inline };
  watched?.add(file);
  if (file !== "-") return { name: normalize(file), text: readModel(file) };
  let text = "";
  for await (const piece of pipedText()) text += piece;
  return { name: "stdin", text };
}

/** A model runs with no pause, and a table is read with some. So it starts again when it meets one. */
async function evaluate(
  { name, text }: Source,
  { options }: Request,
  imports: Imports,
): Promise<Run> {
  const load = imports.load.bind(imports);
  let shown = 0;
  for (;;) {
    let logged = 0;
    function log(line: string): void {
      if (++logged <= shown) return;
      shown = logged;
      console.error(printable(line));
    }
    try {
      return run(text, { ...options, name, load, log });
    } catch (error) {
      if (!(await imports.readAwaited())) throw error;
    }
  }
}

async function report(
  model: Run,
  { csv, json, sensitivity = false }: Request,
): Promise<Iterable<string>> {
  try {
    if (csv) return model.task(() => csvReport(model));
    return [await model.task(() => (json ? jsonReport : textReport)(model, sensitivity))];
  } finally {
    // Last, since a summary can raise a warning.
    for (const warning of model.warnings) tell(warning.display());
  }
}

async function* runOnce(request: Request, watched?: Watched): AsyncGenerator<string> {
  const source = await readSource(request, watched);
  const imports = new Imports(source.name, watched);
  try {
    const model = await evaluate(source, request, imports);
    const output = await report(model, request);
    if (request.strict && model.warnings.length > 0) {
      tell("with --strict, a warning is a failure");
      process.exitCode = 1;
    }
    yield* output;
  } catch (error) {
    throw error instanceof SquiggleError ? new Failure(imports.display(error)) : error;
  }
}

async function* runAtEachChange(request: Request): AsyncGenerator<string> {
  for (;;) {
    const watched = new Watched();
    if (process.stdout.isTTY) yield CLEAR_SCREEN;
    try {
      yield* runOnce(request, watched);
    } catch (error) {
      tell((error as Error).message);
    }
    tell(`watching ${request.file}; Ctrl-C stops`);
    await watched.changed();
  }
}

export async function runModel(words: string[]): Promise<AsyncIterable<string>> {
  const request = requestOf(words);
  return request.watch ? runAtEachChange(request) : runOnce(request);
}
