/** The two implementations of Squiggle, each doing the same job. It imports no file, so plain Node can run it. */
import type { SqDistribution, SqValue } from "@quri/squiggle-lang";

/**
 * Runs a model, at the tool's default count of samples unless one is given, and summarizes each
 * distribution. It returns a number that depends on the summaries.
 */
export type Job = (source: string, samples?: number) => Promise<number>;

export async function ogive(): Promise<Job> {
  const { run } = await import("@ogive/estimate-squiggle");
  return async (source, samples) => JSON.stringify(run(source, { samples })).length;
}

function unwrap<T>(result: { ok: true; value: T } | { ok: false; value: unknown }): T {
  if (!result.ok) throw new Error(String(result.value));
  return result.value;
}

/** The distributions that a value holds in its lists and dicts. */
function distsOf(value: SqValue): SqDistribution[] {
  if (value.tag === "Array") return value.value.getValues().flatMap(distsOf);
  if (value.tag === "Dict") return value.value.entries().flatMap(([, part]) => distsOf(part));
  return value.tag === "Dist" ? [value.value] : [];
}

/** @param summarizes - whether to ask of each distribution what our JSON holds */
export async function peer(summarizes: boolean = true): Promise<Job> {
  const { run, defaultEnvironment } = await import("@quri/squiggle-lang");
  return async (source, sampleCount = defaultEnvironment.sampleCount) => {
    const environment = { ...defaultEnvironment, sampleCount };
    const { result, bindings } = unwrap((await run(source, { environment })).result);
    const found = summarizes ? [result, bindings.asValue()].flatMap(distsOf) : [];
    let total = 0;
    // A distribution that has two names is summarized once.
    for (const dist of new Map(found.map((each) => [each["_value"], each])).values()) {
      total += dist.mean(environment) + unwrap(dist.stdev(environment));
      for (const p of [0.05, 0.5, 0.95]) total += unwrap(dist.inv(environment, p));
    }
    return total;
  };
}
