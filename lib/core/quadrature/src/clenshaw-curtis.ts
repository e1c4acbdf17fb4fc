// Clenshaw and Curtis (1960), "A method for numerical integration on an automatic computer",
// Numerische Mathematik 2. Every second node makes a coarser rule, against which to check it.

/** The rule has one node more than this. */
export const STEPS: number = 32;

/** A node on [0, 1], with its weight in the rule and in the coarser rule. */
export interface NestedNode {
  x: number;
  fine: number;
  coarse: number;
}

function weightOf(j: number, steps: number): number {
  let sum = 1;
  for (let k = 2; k <= steps; k += 2) {
    sum -= ((k < steps ? 2 : 1) * Math.cos((Math.PI * k * j) / steps)) / (k * k - 1);
  }
  return (j % steps ? sum : sum / 2) / steps;
}

let nodes: NestedNode[] | undefined;

/** The nodes in rising order. Both ends are among them, so no jump can hide beside one. */
export function clenshawCurtis(): readonly NestedNode[] {
  return (nodes ??= Array.from({ length: STEPS + 1 }, (_, j) => ({
    x: Math.sin((Math.PI * j) / (2 * STEPS)) ** 2,
    fine: weightOf(j, STEPS),
    coarse: j % 2 ? 0 : weightOf(j / 2, STEPS / 2),
  })));
}
