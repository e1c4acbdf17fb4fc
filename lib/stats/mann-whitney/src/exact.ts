/**
 * The chances that U is 0 to `last`, for untied samples of m and n values. The orders with U = u
 * are as many as the partitions of u into at most m parts, none above n. Only sums are taken, so
 * small chances keep their digits.
 */
export function massesOfU(m: number, n: number, last: number): Float64Array {
  if (m > n) return massesOfU(n, m, last);
  // ways[k][u] counts the partitions of u into at most k of the parts that are allowed so far.
  const ways = Array.from({ length: m + 1 }, () => new Float64Array(last + 1).fill(1, 0, 1));
  for (let part = 1; part <= n; part++) {
    for (let k = 1; k <= m; k++) {
      const [row, fewer, end] = [ways[k], ways[k - 1], Math.min(last, k * part)];
      for (let u = part; u <= end; u++) row[u] += fewer[u - part];
    }
  }
  let orders = 1;
  for (let k = 1; k <= m; k++) orders = (orders * (n + k)) / k;
  return ways[m].map((count) => count / orders);
}
