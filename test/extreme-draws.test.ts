// Samplers at parameters for which a factor of a draw leaves the range of doubles.
import { describe, expect, test } from "vitest";
import { families } from "./support/families.js";

const functionsOf = (family) => families.find(({ name }) => name === family).functions;

const COUNT = 20_000;

/** Checks that a share of the draws is within five standard errors of its probability. */
function expectShare(draws, isCounted, p) {
  const share = draws.filter(isCounted).length / draws.length;
  expect(Math.abs(share - p)).toBeLessThanOrEqual(5 * Math.sqrt((p * (1 - p)) / draws.length));
}

// Each probability is mpmath's.
describe.each([
  ["gamma", [0.001, 1e-300], 1e-100, 0.39834],
  ["gamma", [0.002, 1e-100], 1e-280, 0.17398],
  ["chisquare", [0.002], 1e-300, 0.50113],
  ["f", [0.002, 1e300], 1e-100, 0.78931],
  ["f", [1e300, 0.002], 1e100, 0.21069],
  ["f", [0.001, 0.001], 1e200, 0.60284],
  ["t", [0.001], 1e300, 0.75044],
  ["invgamma", [0.001, 1e-300], 1e100, 0.60166],
  ["weibull", [0.001, 1e300], 1e-100, 0.32841],
  ["discrete-uniform", [-9e15, 9e15], 3e15, 0.66667],
  ["discrete-uniform", [-1e300, 1e300], -5e299, 0.25],
])("%s(%j)", (family, params, x, below) => {
  const sampler = () => functionsOf(family).random.factory(...params, { seed: 1 });

  test("draws fit the cdf", () => {
    expectShare(sampler().fill(new Float64Array(COUNT)), (draw) => draw <= x, below);
  });

  test("fill gives the single draws", () => {
    const single = sampler();
    expect(sampler().fill(Array(3000))).toEqual(Array.from({ length: 3000 }, () => single()));
  });
});

test.each([
  [-9e15, 9e15],
  [-(2 ** 53), 2 ** 53],
  [-1, 2 ** 53],
  [0, 2 ** 53 - 1],
])("every remainder is as likely in a discrete uniform draw from %d to %d", (a, b) => {
  const { random } = functionsOf("discrete-uniform");
  const draws = random.factory(a, b, { seed: 1 }).fill(new Float64Array(COUNT));
  for (const divisor of [2, 3, 8]) {
    expectShare(draws, (draw) => draw % divisor === 0, 1 / divisor);
  }
});
