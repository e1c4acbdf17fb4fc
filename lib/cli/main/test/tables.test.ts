// The built command on files as pandas, R, NumPy and spreadsheets write them.
import { expect, test } from "vitest";
import { ogive } from "../../../../test/support/shell.js";
import cases from "./data/tables.json";

test.each(cases)("$what", ({ file, text, base64, args, field, value, orSays }) => {
  const words = args.map((word) => word.replace(file, "-"));
  const input = text ?? Buffer.from(base64, "base64");
  const { status, stdout, stderr } = ogive([...words, "--json"], { input });
  if (status !== 0 && orSays) return expect(stderr).toContain(orSays);
  const result = JSON.parse(stdout);
  expect((field ? result[field] : result) / value).toBeCloseTo(1, 8);
});
