import { expect, test } from "vitest";
import { ogive } from "./support/shell.js";

test.each([
  ["dists/normal/quantile 0.975 0 1", 1.959963984540054],
  ["dists/normal/sf 10 0 1", 7.619853024160525e-24],
  ["special/erfinv -0.5", -0.4769362762044699],
  ["special/normcdf -1 1", 0.6826894921370859],
  ["dists/normal/cdf inf -1e3 .5", 1],
])("ogive %s", (line, value) => {
  const { status, stdout } = ogive(line.split(" "));
  expect(status).toBe(0);
  expect(Number(stdout) / value).toBeCloseTo(1, 14);
});

test.each([
  ["help dists/levy/quantile", /quantile\.factory\(mu, c\)[^]*> quantile\(/],
  ["help dists/levy", /dists\/levy\/cdf\n/],
  ["--help", /ogive help PATH/],
  ["--version", /^\d+\.\d+\.\d+\n$/],
  ["dists/levy/support 1 2", /^1 Infinity\n$/],
])("ogive %s", (line, text) => {
  expect(ogive(line.split(" "))).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test.each([
  ["help dists/levi/quantile", 1, /Did you mean:\n {2}dists\/levy\/quantile/],
  ["erfinv 0.5", 1, /special\/erfinv/],
  ["../cli 1", 1, /no function "..\/cli"/],
  ["dists/normal/cdf 1", 2, /takes x mu sigma/],
  ["dists/normal/cdf 1 0 1,5", 2, /sigma must be a number, not "1,5"/],
  ["stats/cuminabs 1 2 3 4 5", 2, /not a function of numbers/],
  ["--frob", 2, /no option --frob/],
])("ogive %s fails with status %i", (line, status, text) => {
  const result = ogive(line.split(" "));
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(text) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});
