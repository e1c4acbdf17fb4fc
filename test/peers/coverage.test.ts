// A standard error is right if two of it cover the true mean in most runs.
import { estimate } from "@ogive/estimate-engine";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { meanOf, RECIPES, valueOf } from "../support/risk-models.js";

test("two standard errors cover the mean of a risk model 90% of the time, or there is a warning", () => {
  const found = { covered: 0, missed: 0, warned: 0 };
  const scores = [];
  let seed = 0;
  for (const recipe of fc.sample(RECIPES, { seed: 1, numRuns: 200 })) {
    const value = valueOf(recipe);
    if (estimate(value, { samples: 10_000 }).standardError === 0) continue;
    // Richardson's extrapolation, whose step bounds the quadrature's own error.
    const [coarse, fine] = [1 / 8, 1 / 16].map((width) => meanOf(recipe, width));
    const [truth, slack] = [fine + (fine - coarse) / 3, Math.abs(fine - coarse) / 3];
    for (let i = 0; i < 5; i++) {
      const { mean, standardError, warning } = estimate(value, { samples: 10_000, seed: seed++ });
      const miss = Math.abs(mean - truth);
      found[warning ? "warned" : miss <= 2 * standardError + slack ? "covered" : "missed"]++;
      if (!warning && slack < standardError / 10) scores.push(miss / standardError);
    }
  }
  expect(found.covered / (found.covered + found.missed)).toBeGreaterThan(0.9);
  // Neither warnings nor wide errors may buy that. A true standard error gives a median of 0.67.
  expect(found.warned / seed).toBeLessThan(0.1);
  expect(scores.sort((a, b) => a - b)[scores.length >> 1]).toBeGreaterThan(0.3);
}, 60_000);
