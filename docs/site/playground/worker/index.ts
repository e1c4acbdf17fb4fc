import { serve } from "../../common/runner.js";
import type { Answer, Outcome, Question } from "../protocol.js";
import { runFermi } from "./fermi.js";
import { settingsOf } from "./settings.js";
import { runSquiggle } from "./squiggle.js";

const RUNNERS = { squiggle: runSquiggle, fermi: runFermi };
const MAX_DRIVERS = 8;

let last: (Outcome & { key: string }) | undefined;

serve(({ path, isLog, isForDrivers, ...model }: Question): Answer => {
  try {
    const key = JSON.stringify(model);
    if (last?.key !== key)
      last = { key, ...RUNNERS[model.language](model.source, settingsOf(model)) };
    if (!isForDrivers) return { view: last.viewAt?.(path, isLog), marks: last.marks() };
    const drivers = last.driversAt?.(path).filter(({ share }) => share >= 0.005);
    return { drivers: drivers?.slice(0, MAX_DRIVERS), marks: [] };
  } catch (error) {
    // Values are lazy, so showing one can still fail.
    return { view: { kind: "error", text: (error as Error).message }, marks: [] };
  }
});
