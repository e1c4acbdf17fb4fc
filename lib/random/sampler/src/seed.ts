import { generator, type Seed } from "@ogive/random-generator";

/** The check of a seed, which is the generator's own. It may be left out. */
export function asSeed(_name: string, value: unknown): Seed | undefined {
  const seed = value as Seed | undefined;
  generator({ seed });
  return seed;
}
