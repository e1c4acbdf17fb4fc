import { byId, copyOnClick } from "../common/dom.js";
import { Superseded } from "../common/runner.js";
import { editorIn } from "./editor.js";
import { examples } from "./examples.js";
import { linkedModel, linkTo } from "./link.js";
import { DEFAULT_SAMPLES, type Language, type Mark, type Model } from "./protocol.js";
import { forgetChoices, render } from "./render.js";
import { runner } from "./workers.js";

const PAUSE_MS = 150;
const MAX_PROBLEMS = 5;

const [languages, chooser] = ["language", "examples"].map(byId<"select">);
const [samples, seed] = ["samples", "seed"].map(byId<"input">);
const editor = editorIn(byId("editor"), runSoon);
const current = (): Model => ({
  language: languages.value as Language,
  source: editor.source(),
  samples: samples.value,
  seed: seed.value,
});
let pause: ReturnType<typeof setTimeout> | undefined;

function listOf(marks: Mark[], severity: Mark["severity"]): string {
  return marks
    .filter((mark) => mark.severity === severity)
    .slice(0, MAX_PROBLEMS)
    .map(({ line, message }) => `Line ${line}: ${message}`)
    .join("\n");
}

/** The last good results stay in sight, dimmed, while the model has a fault or is running. */
async function run(): Promise<void> {
  const model = current();
  const isOld = (): boolean => linkTo(model) !== linkTo(current());
  history.replaceState(null, "", linkTo(model));
  try {
    await runner.takeTurn();
    const { view, marks } = await runner.ask({ ...model, path: [] });
    const shown = view && (await render(view, { path: [], model }));
    if (isOld()) return;
    editor.mark(marks);
    byId("problem").textContent = listOf(marks, "error");
    byId("warnings").textContent = listOf(marks, "warning");
    if (!shown) return;
    byId("results").replaceChildren(shown);
    byId("results").classList.remove("stale");
  } catch (error) {
    if (!(error instanceof Superseded)) byId("problem").textContent = (error as Error).message;
  }
}

function runSoon(): void {
  byId("results").classList.add("stale");
  chooser.selectedIndex = examples.findIndex(({ source }) => source === editor.source()) + 1;
  clearTimeout(pause);
  pause = setTimeout(run, PAUSE_MS);
}

function load(model: Model): void {
  languages.value = model.language;
  samples.placeholder = DEFAULT_SAMPLES[model.language].toLocaleString("en-US");
  samples.value = model.samples ?? "";
  seed.value = model.seed ?? "";
  forgetChoices();
  editor.load(model);
  runSoon();
}

/** Loads an example as a new entry of the history, so that Back returns to the user's model. */
function open(example: Model | undefined): void {
  if (!example) return;
  history.replaceState(null, "", linkTo(current()));
  history.pushState(null, "", linkTo(example));
  load(example);
}

const starter = (language: string): Model | undefined =>
  examples.find((example) => example.language === language && example.name === "piano tuners");

const loadLinked = (): void => load(linkedModel() ?? starter("squiggle") ?? current());

chooser.append(
  new Option("Examples…"),
  ...examples.map(({ name, language }) => new Option(`${name} (${language})`)),
);
chooser.addEventListener("change", () => open(examples[chooser.selectedIndex - 1]));
languages.addEventListener("change", () => {
  const isUntouched = examples.some(({ source }) => source === editor.source());
  load((isUntouched && starter(languages.value)) || current());
});
for (const input of [samples, seed]) input.addEventListener("input", runSoon);
copyOnClick(byId("share"), () => linkTo(current()));
addEventListener("hashchange", loadLinked);
loadLinked();
