/** What a page of the reference adds to its static text: search, and a family's charts. */
import { byId } from "../common/dom.js";
import { draw } from "../common/draw.js";
import { searchFrom } from "./search.js";

for (const box of document.querySelectorAll<HTMLElement>("[data-chart]")) {
  box.append(draw(JSON.parse(box.dataset.chart ?? ""), 200));
}

const isWide = matchMedia("(width >= 55rem)");
const fitContents = (): void => {
  byId<"details">("contents").open = isWide.matches;
};
isWide.addEventListener("change", fitContents);
fitContents();

searchFrom(byId<"input">("query"), byId<"ol">("found"));
