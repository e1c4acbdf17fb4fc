// What a viewer calls in the long models. The differential test compares their values.
import { call, Dist, run, untagged } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";
import { MODELS } from "../../../../test/support/squiggle-models.js";

function expectFinite(tagged) {
  const value = untagged(tagged);
  expect(value instanceof Dist ? value.mean : value).toSatisfy(Number.isFinite);
}

test.each(MODELS)("the curves and calculators of %s give numbers", (_, source) => {
  const model = run(source, { samples: 1000 });
  const values = Object.values(model.bindings).map(untagged);
  const curves = values.filter((value) => value.parameters?.[0].domain);
  const calculators = values.filter((value) => value.type === "calculator");
  expect(curves.length + calculators.length).toBeGreaterThan(0);
  for (const curve of curves) {
    const { min, max } = curve.parameters[0].domain;
    for (const end of [min, max]) expectFinite(call(curve, [end]));
  }
  for (const { fields } of calculators) {
    const args = fields.get("inputs").map((input) => {
      const given = input.fields.get("default");
      return input.kind === "text" ? model.evaluate(given).result : given;
    });
    expectFinite(call(fields.get("fn"), args));
  }
});
