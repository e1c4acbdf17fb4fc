import type { Chart } from "@ogive/estimate-views/chart";
import { element } from "./dom.js";

/**
 * Marks the reading that is nearest to the pointer, over the chart that has just been drawn in `frame`.
 *
 * @param pixelOf - how far from the frame's left a value is drawn
 */
export function addReadout(
  frame: HTMLElement,
  readings: NonNullable<Chart["readings"]>,
  pixelOf: (x: number) => number,
): void {
  const rule = element("div", { className: "rule" });
  const readout = element("div", { className: "readout" });
  const sheet = element("div", { className: "pointed" });
  function point({ clientX }: PointerEvent): void {
    const { left, width } = frame.getBoundingClientRect();
    const distance = ({ x }: { x: number }): number => Math.abs(left + pixelOf(x) - clientX);
    const { x, text } = readings.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    readout.textContent = text;
    sheet.replaceChildren(rule, readout);
    rule.style.left = `${pixelOf(x)}px`;
    const centred = pixelOf(x) - readout.offsetWidth / 2;
    readout.style.translate = `${Math.max(0, Math.min(centred, width - readout.offsetWidth))}px`;
  }
  if (readings.length === 0) return;
  sheet.addEventListener("pointermove", point);
  sheet.addEventListener("pointerdown", point);
  // A finger leaves as soon as it is lifted, which is when its reading can be seen.
  sheet.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType !== "touch") sheet.replaceChildren();
  });
  frame.append(sheet);
}
