// A sampled probability must agree with an exact one too. So where a value closely follows one whose
// distribution is known, its samples are stratified by that guide.
import { isCertain } from "../exact/algebra.js";
import { formOf } from "../exact/forms.js";
import type { Value } from "../graph/value.js";

const [MAX_GUIDES, MAX_VISITED] = [8, 64];

/** The nearest values under these whose whole distribution is known. */
export function guidesOf(values: readonly Value[]): Value[] {
  const guides: Value[] = [];
  const queue = new Set(values);
  for (const node of queue) {
    const form = formOf(node);
    if (form.distribution && !isCertain(form) && guides.push(node) === MAX_GUIDES) break;
    const below = node.kind === "samples" ? (node.guides ?? []) : node.args;
    for (const next of below) if (queue.size < MAX_VISITED) queue.add(next);
  }
  return guides;
}
