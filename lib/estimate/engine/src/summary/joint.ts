// The tally of several columns together.
import { BLOCK } from "../sampling/kernel/layout.js";
import { kernel } from "../sampling/kernel/kernel.js";

/** Their count and means, and for each pair the sum of the products of their deviations. */
export interface Joint {
  count: number;
  means: number[];
  /** A square matrix, by rows. */
  products: number[];
}

export const NO_JOINT: Joint = { count: 0, means: [], products: [] };

/** Loads a column into a block of the kernel. An odd count is padded with a deviation of 0. */
function load(column: Float64Array, block: Float64Array): void {
  block.set(column);
  if (column.length % 2) block[column.length] = column[0];
}

/** Fills in what concerns the first column and the columns i and j. */
function tallyThree(
  { count, means, products }: Joint,
  columns: Float64Array[],
  i: number,
  j: number,
): void {
  const { first, second, output, results, jointSums } = kernel();
  load(columns[0], first);
  load(columns[i], second);
  load(columns[j], output);
  jointSums(count + (count % 2));
  const indices = [0, i, j];
  for (let a = 0, next = 3; a < 3; a++) {
    const row = indices[a];
    means[row] = columns[row][0] + results[a] / count;
    for (let b = a; b < 3; b++) {
      const product = results[next++] - (results[a] * results[b]) / count;
      products[row * means.length + indices[b]] = products[indices[b] * means.length + row] =
        product;
    }
  }
}

/** The joint tally of columns of one length, which is at most a block. */
export function jointOf(columns: Float64Array[]): Joint {
  const size = columns.length;
  const joint: Joint = { count: columns[0].length, means: [], products: [] };
  for (let i = 0; i < size; i++) joint.means.push(NaN);
  for (let i = 0; i < size * size; i++) joint.products.push(NaN);
  if (size < 3) tallyThree(joint, columns, size - 1, size - 1);
  for (let i = 1; i < size; i++) {
    for (let j = i + 1; j < size; j++) tallyThree(joint, columns, i, j);
  }
  return joint;
}

/** That of columns of any length. */
export function jointOfLong(columns: Float64Array[]): Joint {
  let joint = NO_JOINT;
  for (let at = 0; at < columns[0].length; at += BLOCK)
    joint = mergeJoints(joint, jointOf(columns.map((column) => column.subarray(at, at + BLOCK))));
  return joint;
}

/** Σ weight · (x − a) · (y − b). A row of no weight may hold NaN. */
function weightedSum(
  weights: Float64Array,
  x: Float64Array,
  a: number,
  y: Float64Array,
  b: number,
): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++)
    if (weights[i] > 0) sum += weights[i] * (x[i] - a) * (y[i] - b);
  return sum;
}

/** The joint tally of weighted rows, whose count is the sum of the weights. */
export function weightedJointOf(columns: Float64Array[], weights: Float64Array): Joint {
  let [count, heaviest] = [0, 0];
  for (let i = 0; i < weights.length; i++) {
    count += weights[i];
    if (weights[i] > weights[heaviest]) heaviest = i;
  }
  const means = columns.map((x) => {
    // Deviations from one of its rows are exactly 0 in a column that does not vary.
    let sum = 0;
    for (let i = 0; i < x.length; i++) if (weights[i] > 0) sum += weights[i] * (x[i] - x[heaviest]);
    return x[heaviest] + sum / count;
  });
  const products: number[] = [];
  for (const [i, x] of columns.entries()) {
    for (const [j, y] of columns.entries())
      products.push(
        j < i ? products[j * means.length + i] : weightedSum(weights, x, means[i], y, means[j]),
      );
  }
  return { count, means, products };
}

export function covarianceOf({ count, means, products }: Joint, i: number, j: number): number {
  return products[i * means.length + j] / count;
}

export function stdevOf(joint: Joint, i: number): number {
  return Math.sqrt(Math.max(covarianceOf(joint, i, i), 0));
}

export function correlationOf(joint: Joint, i: number, j: number): number {
  return covarianceOf(joint, i, j) / stdevOf(joint, i) / stdevOf(joint, j) || 0;
}

/** As `merge` does for one column. */
export function mergeJoints(a: Joint, b: Joint): Joint {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const share = b.count / count;
  const size = a.means.length;
  const means = a.means.slice();
  const products = a.products.slice();
  for (let i = 0; i < size; i++) {
    const gap = b.means[i] - a.means[i];
    means[i] += gap * share;
    for (let j = 0; j < size; j++) {
      products[i * size + j] +=
        b.products[i * size + j] + gap * (b.means[j] - a.means[j]) * a.count * share;
    }
  }
  return { count, means, products };
}
