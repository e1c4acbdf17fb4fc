import { type NumberIterator, tabulate } from "@ogive/core-iterate";
import { checkInteger, checkWalk, type Input, startOf } from "@ogive/core-strided";

/**
 * An iterator of the values along a strided walk through an array.
 *
 * @param N - number of values
 * @param x - input array, which is read as the values are asked for
 * @param strideX - step through `x`; a negative one starts from the far end
 * @param offsetX - index to start from instead
 * @returns a lazy iterator
 * @example
 * [...iterFromStrided(3, [1, 2, 3, 4, 5], -2)]; // => [5, 3, 1]
 * [...iterFromStrided(2, [1, 2, 3, 4, 5], 2, 1)]; // => [2, 4]
 */
export function iterFromStrided(
  N: number,
  x: Input,
  strideX: number,
  offsetX: number = startOf(N, strideX),
): NumberIterator {
  checkInteger("N", N);
  if (N > 0) checkWalk("x", N, x, strideX, offsetX);
  return tabulate(N, (i) => x[offsetX + i * strideX]);
}

export default iterFromStrided;
