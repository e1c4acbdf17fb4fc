// In a few draws a source makes an excursion: it takes a tail probability p that is log-uniform from
// ε down to e^−40. Its density is then ε / p times too high, so the draw's weight is p / ε. In the other
// draws it stays between its quantiles at ε and 1 − ε.
import { generator } from "@ogive/random-generator";

const DEPTH = 40;

/** Steps of the golden ratio cover the depths evenly, however few there are. */
const GOLDEN = 0.6180339887498949;

export interface Excursion {
  index: number;
  p: number;
  isUpper: boolean;
}

/** The ε at which a draw has about one excursion. It is a power of 2, so that like values share their draws. */
export const thresholdFor = (sources: number): number =>
  2 ** -Math.ceil(Math.log2(2 * DEPTH * sources));

/** Those of the source with this key, among `count` draws. */
export function excursionsOf(key: Int32Array, threshold: number, count: number): Excursion[] {
  const rng = generator({ seed: key });
  const width = DEPTH + Math.log(threshold);
  const odds = (2 * threshold * width) / (1 - 2 * threshold);
  const gap = (): number => Math.floor(-Math.log1p(-rng.uniform()) / Math.log1p(odds));
  const found: Excursion[] = [];
  for (let [index, place] = [gap(), rng.uniform()]; index < count; index += 1 + gap()) {
    place = (place + GOLDEN) % 1;
    const p = threshold * Math.exp(-width * Math.abs(2 * place - 1));
    found.push({ index, p, isUpper: place > 0.5 });
  }
  return found;
}
