import families from "virtual:families";
import { byId, copyOnClick, figures } from "../common/dom.js";
import { draw } from "../common/draw.js";
import { rounded } from "../common/numbers.js";
import { Runner, Superseded } from "../common/runner.js";
import { type Controls, controlsOf } from "./controls.js";
import type { Answer, Question } from "./worker.js";
import workerUrl from "./worker.ts?worker&url";
import Inlined from "./worker.ts?worker&inline";

const runner = new Runner<Question, Answer>(workerUrl, Inlined);
const chooser = byId<"select">("family");
let controls: Controls;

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

function choose(): void {
  const { family, example } = families[chooser.selectedIndex];
  controls = controlsOf(family, example, show);
  byId("parameters").replaceChildren(...controls.elements);
  show();
}

chooser.append(...families.map(({ family }) => new Option(family.familyName)));
chooser.value = "gamma";
chooser.addEventListener("change", choose);
copyOnClick(byId("copy"), () => byId("import").textContent);
choose();
