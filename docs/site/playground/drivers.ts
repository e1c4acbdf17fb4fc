/** What drives a distribution's spread. It is filled in after the distribution has been drawn. */
import { element } from "../common/dom.js";
import { percent } from "@ogive/estimate-views/numbers";
import type { Driver, Question } from "./protocol.js";
import { ranker } from "./workers.js";

/** One is ranked at a time, so that those which have left the page meanwhile can be skipped. */
let queue: Promise<void> = Promise.resolve();
let inHand: HTMLElement | undefined;

const note = (text: string): HTMLElement => element("div", { className: "note" }, text);

function barsOf(drivers: Driver[]): HTMLElement[] {
  const bars = drivers.flatMap(({ label, share }) => {
    const bar = element("span", { className: "bar" });
    bar.style.width = percent(share);
    return [
      element("code", {}, label),
      bar,
      element("span", { className: "share" }, `${Math.round(100 * share)}%`),
    ];
  });
  return bars.length > 0 ? [element("b", {}, "What drives the spread"), ...bars] : [];
}

async function fill(box: HTMLElement, question: Question): Promise<void> {
  if (!box.isConnected) return;
  inHand = box;
  try {
    const { view, drivers = [] } = await ranker.ask({ ...question, isForDrivers: true });
    if (view?.kind === "error") throw new Error(view.text);
    box.replaceChildren(...barsOf(drivers));
  } catch (error) {
    box.replaceChildren(note(`Its inputs are not ranked. ${(error as Error).message}`));
  }
  box.ariaBusy = "false";
  inHand = undefined;
}

export function driversOf(question: Question): HTMLElement {
  const box = element(
    "div",
    { className: "drivers", ariaBusy: "true" },
    note("Ranking its inputs…"),
  );
  let isQueued = false;
  // This hears of the box both entering the page and leaving it.
  new ResizeObserver(() => {
    if (!box.isConnected) {
      if (box === inHand) ranker.cancel();
    } else if (!isQueued) {
      isQueued = true;
      queue = queue.then(() => fill(box, question));
    }
  }).observe(box);
  return box;
}
