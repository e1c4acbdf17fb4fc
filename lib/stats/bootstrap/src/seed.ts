import type { Check } from "@ogive/core-hypothesis/checks";
import { generator, type Seed } from "@ogive/random-generator";

/** The check of a seed, which is the generator's own. It may be left out. */
export const asSeed: Check<Seed | undefined> = (_name, value) => {
  const seed = value as Seed | undefined;
  generator({ seed });
  return seed;
};
