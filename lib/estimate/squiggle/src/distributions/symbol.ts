import type { Value as Node } from "@ogive/estimate-engine";

/** A point mass or a plain family as text, such as `Normal(5,2)`. Undefined for anything else. */
export function symbolOf(node: Node): string | undefined {
  if (node.kind === "constant") return `PointMass(${node.value})`;
  if (node.kind !== "source" || !node.args.every((arg) => arg.kind === "constant"))
    return undefined;
  const { family } = node;
  let params = node.args.map(({ value }) => value);
  const [a, b, c] = params;
  // The engine has a rate where the language has a scale, and puts the mode last.
  if (family === "gamma") params = [a, Number((1 / b).toPrecision(15))];
  if (family === "triangular" || family === "pert") params = [a, c, b];
  const comma = ["cauchy", "gamma", "triangular"].includes(family) ? ", " : ",";
  return `${family[0].toUpperCase()}${family.slice(1).replace(/-(.)/g, (_, letter) => letter.toUpperCase())}(${params.join(comma)})`;
}
