import { serve } from "../../common/runner.js";
import type { Answer, Model, Outcome, Question } from "../protocol.js";
import { runFermi } from "./fermi.js";
import { runSquiggle } from "./squiggle.js";

const RUNNERS = { squiggle: runSquiggle, fermi: runFermi };

let last: (Model & Outcome) | undefined;

serve(({ language, source, path }: Question): Answer => {
  try {
    if (last?.language !== language || last.source !== source) {
      last = { language, source, ...RUNNERS[language](source) };
    }
    return { view: last.viewAt?.(path), marks: last.marks() };
  } catch (error) {
    // Values are lazy, so showing one can still fail.
    return { view: { kind: "error", text: (error as Error).message }, marks: [] };
  }
});
