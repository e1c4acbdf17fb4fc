/** Squiggle with the same, large count of samples here and on 0.10. */
import { compareModels } from "../../squiggle-models.js";
import { ogive, peer } from "../../squiggle-tools.js";

export default async function equalSamples(filter: string): Promise<void> {
  const jobs = [await ogive(), await peer(), await peer(false)];
  await compareModels("at 100,000 samples", filter, jobs, 3, 100_000);
}
