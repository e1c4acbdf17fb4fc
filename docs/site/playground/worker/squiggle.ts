import {
  Dict,
  type Display,
  Dist,
  isList,
  type Run,
  run,
  SquiggleError,
  sensitivity,
  type Value,
  type Warning,
} from "@ogive/estimate-squiggle";
import { calculate } from "@ogive/estimate-views/displays";
import { briefOf, field, isDrawn, shown, tag } from "@ogive/estimate-views/values";
import type { Driver, Mark, Outcome, Settings, Step, View } from "../protocol.js";
import { displayView, distView, functionView, type Subject } from "./displays.js";
import { answerIn, isPlottable, notebookView, overviewOf, partsView, RESULT } from "./rows.js";
import { checkedSamples } from "./settings.js";

const MAX_TEXT = 100_000;

const NAME = "playground";

function viewOf(subject: Subject, depthInAnswer?: number): View {
  const { value, model } = subject;
  const bare = shown(value);
  if (isList(bare) && tag<boolean>(value, "notebook")) return notebookView(bare);
  if (isList(bare) || bare instanceof Dict) return partsView(model, bare, depthInAnswer);
  if (bare instanceof Dist) return distView(subject, bare, new Dict());
  if (isPlottable(bare)) return functionView(subject, bare);
  if (!isDrawn(bare)) return { kind: "text", text: briefOf(value).slice(0, MAX_TEXT) };
  return { ...displayView(subject, bare), title: field<string>(bare.fields, "title") };
}

function driversOf(value: Value): Driver[] {
  const bare = shown(value);
  const dist = bare instanceof Dist ? bare : (field((bare as Display).fields, "dist") as Dist);
  return sensitivity(dist).map(({ name, line, share }) => ({
    label: name ? `${name} (line ${line})` : `line ${line}`,
    share,
  }));
}

function inside({ model, value }: Subject, step: Step): Value {
  const bare = shown(value);
  if (typeof step === "object") return calculate(model, (bare as Display).fields, step.inputs);
  return (isList(bare) ? bare[step as number] : (bare as Dict).get(step as string)) as Value;
}

function markOf(
  { span, line, message }: SquiggleError | Warning,
  severity: Mark["severity"],
): Mark {
  return { severity, from: span.start, to: span.end, line, message };
}

function allOf({ result, bindings }: Run): Dict {
  return new Dict([
    ...(result === undefined ? [] : [[RESULT, result] as const]),
    ...Object.entries(bindings),
  ]);
}

function outcomeOf(source: string, settings: Settings): Outcome {
  const roots = new Map<number, Subject>();
  function rootWith(samples: number): Subject {
    const known = roots.get(samples);
    if (known) return known;
    const model = run(source, { ...settings, samples, name: NAME });
    const root = { model, samples, value: allOf(model) };
    roots.set(samples, root);
    return root;
  }

  /** What a calculator's function holds must have its `sampleCount` too, so the model is run with that. */
  function subjectAt(path: Step[]): Subject {
    let subject = rootWith(settings.samples);
    const down = (from: Subject, step: Step): Subject => ({ ...from, value: inside(from, step) });
    path.forEach((step, i) => {
      const calculator = typeof step === "object" ? (shown(subject.value) as Display) : undefined;
      const count = calculator && field<number>(calculator.fields, "sampleCount");
      if (count !== undefined && count !== subject.samples)
        subject = path.slice(0, i).reduce(down, rootWith(checkedSamples(count, "sampleCount")));
      subject = down(subject, step);
    });
    return subject;
  }

  const { model } = rootWith(settings.samples);
  const all = allOf(model);
  const overview = overviewOf(model, all);
  return {
    // A calculator's inputs are sources too, but have no place in the editor.
    marks: () =>
      model.warnings
        .filter(({ span }) => span.source.name === NAME)
        .map((each) => markOf(each, "warning")),
    viewAt(path, isLog) {
      if (path.length === 0) return overview;
      const depth = path[0] === answerIn(all) ? path.length : undefined;
      return viewOf({ ...subjectAt(path), isLog }, depth);
    },
    driversAt: (path) => driversOf(subjectAt(path).value),
  };
}

export function runSquiggle(source: string, settings: Settings): Outcome {
  try {
    return outcomeOf(source, settings);
  } catch (error) {
    if (error instanceof SquiggleError) return { marks: () => [markOf(error, "error")] };
    throw error;
  }
}
