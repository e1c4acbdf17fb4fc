import families from "virtual:families";
import { byId, copyOnClick, figures } from "../common/dom.js";
import { draw } from "../common/draw.js";
import { rounded } from "@ogive/estimate-views/numbers";
import { Runner, Superseded } from "../common/runner.js";
import { type Controls, controlsOf } from "./controls.js";
import { linkedChoice, linkTo } from "./link.js";
import type { Answer, Question } from "./worker.js";
import workerUrl from "./worker.ts?worker&url";
import Inlined from "./worker.ts?worker&inline";

const runner = new Runner<Question, Answer>(workerUrl, Inlined);
const chooser = byId<"select">("family");
let controls: Controls;
let pendingLink: number | undefined;

async function show(): Promise<void> {
  byId("results").classList.add("stale");
  try {
    await runner.takeTurn();
    const [index, params] = [chooser.selectedIndex, controls.values()];
    const { familyName, isValid, quantile } = families[index].family;
    if (!isValid(...params)) throw new RangeError("A parameter is out of range.");
    const { charts, moments } = await runner.ask({ index, params });
    byId("charts").replaceChildren(...charts.map((chart) => draw(chart, 250)));
    byId("moments").replaceChildren(
      figures(moments.map(([label, x]) => [label, Number.isNaN(x) ? "undefined" : rounded(x, 5)])),
    );
    byId("import").textContent =
      `import { quantile } from "ogive/dists/${familyName}/quantile";\n` +
      `quantile(0.95, ${params.join(", ")}); // ${rounded(quantile(0.95, ...params), 6)}`;
    byId("results").classList.remove("stale");
    byId("problem").textContent = "";
  } catch (error) {
    if (!(error instanceof Superseded)) byId("problem").textContent = (error as Error).message;
  }
}

/** Browsers limit how often a page may change its URL, so this waits for a slider to rest. */
function showAndLink(): void {
  const link = linkTo(families[chooser.selectedIndex].family, controls.values());
  clearTimeout(pendingLink);
  pendingLink = window.setTimeout(() => history.replaceState(null, "", link), 200);
  show();
}

function choose(name: string, given: Record<string, number> = {}): void {
  chooser.value = name;
  if (chooser.selectedIndex < 0) chooser.value = "gamma";
  const { family, example } = families[chooser.selectedIndex];
  const start = family.parameterNames.map((key, i) => given[key] ?? example[i]);
  controls = controlsOf(family, example, start, showAndLink);
  byId("parameters").replaceChildren(...controls.elements);
  byId<"a">("about").href = `api/dists-${family.familyName}.html`;
}

function followLink(): void {
  clearTimeout(pendingLink);
  choose(...linkedChoice(location.hash));
  show();
}

chooser.append(...families.map(({ family }) => new Option(family.familyName)));
chooser.addEventListener("change", () => {
  choose(chooser.value);
  showAndLink();
});
addEventListener("hashchange", followLink);
copyOnClick(byId("copy"), () => byId("import").textContent);
followLink();
