import { expect, test } from "vitest";
import { browse, figuresIn, NO_WASM, settled } from "../support/browser.js";

const openPage = browse();

async function open(model, options) {
  const page = await openPage(`playground/index.html#${new URLSearchParams(model)}`, options);
  await settled(page);
  return page;
}

async function replace(page, text) {
  await page.getByRole("textbox", { name: "Model" }).focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(text);
}

async function figures(page) {
  await settled(page);
  return figuresIn(page.locator("#results"));
}

const texts = (page, selector) => page.locator(selector).allTextContents();

test("shows an exact distribution as it is typed", async () => {
  const page = await open();
  await replace(page, "");
  await page.keyboard.type("wide = 1 to 100\nnarrow = 9 to 11\nwide * narrow / narrow");
  // The median of a lognormal is √(1 · 100), and its mean is that times e^(σ²/2) with σ = 1.39987.
  expect(await figures(page)).toMatchObject({ "5%": "1", "50%": "10", "95%": "100", mean: "26.6" });
  expect(await texts(page, ".method")).toEqual(["Exact."]);
  expect(await texts(page, ".drivers :is(code, .share)")).toEqual(["wide (line 1)", "100%"]);
  // On a log axis it is a bell, with its peak over 10.
  const chart = page.getByRole("img", { name: /density/ });
  expect(await chart.textContent()).toContain("log axis");
  const peak = await chart.evaluate((svg) => {
    const points = svg
      .querySelector("[aria-label=line] path")
      .getAttribute("d")
      .slice(1)
      .split("L");
    const [[x]] = points.map((point) => point.split(",").map(Number)).sort((a, b) => a[1] - b[1]);
    return svg.scale("x").invert(x);
  });
  expect(peak).toBeCloseTo(10, 1);
});

test.each([
  { squiggle: "mx(0, (1 to 2) + (3 to 900), [0.3, 0.7])" },
  { fermi: "1 2\n+ 3 900\n=. x\nmx 0 30% x 70%" },
])("shows the point mass of a sampled distribution in %o", async (model) => {
  const page = await open(model);
  expect(await page.locator(".method").textContent()).toMatch(/^Sampled/);
  expect(Number.parseFloat(await page.locator("svg [aria-label=text]").textContent())).toBeCloseTo(
    30,
    -0.5,
  );
});

test("runs fermi, and marks a bad line while it keeps the rest", async () => {
  const page = await open({ fermi: "5M 12M\n* nothing\n/ 1K" });
  expect(await figures(page)).toMatchObject({ "5%": "5.0K", "95%": "12.0K" });
  expect(await page.locator("#problem").textContent()).toMatch(/^Line 2: unknown name/);
  expect((await texts(page, ".cm-lintRange-error")).join("")).toBe("* nothing");
});

test("marks an error in place, and clears it", async () => {
  const page = await open();
  await replace(page, "price = 1 to 2\n3 * prise");
  await page.getByText(/^Line 2: .*Did you mean price/).waitFor();
  expect(await texts(page, ".cm-lintRange-error")).toEqual(["prise"]);
  await replace(page, "uniform(0, 4)");
  expect(await figures(page)).toMatchObject({ "25%": "1" });
  expect(await texts(page, "#problem, .cm-lintRange-error")).toEqual([""]);
});

test("marks a warning in place, beside the result", async () => {
  const page = await open({ squiggle: "low = 0\nlow to 10" });
  expect(await figures(page)).toMatchObject({ "95%": "10" });
  expect(await page.locator("#warnings").textContent()).toMatch(/^Line 2: .*5% below 0/);
  expect(await texts(page, ".cm-lintRange-warning")).toEqual(["to"]);
  await replace(page, "uniform(0, 4)");
  expect(await figures(page)).toMatchObject({ "25%": "1" });
  expect(await texts(page, "#warnings, .cm-lintRange-warning")).toEqual([""]);
});

test("highlights and completes, and lets Tab leave the editor", async () => {
  const page = await open({ squiggle: "1 to 2 // note" });
  expect(await texts(page, ".tok-keyword, .tok-comment")).toEqual(["to", "// note"]);
  await replace(page, "");
  await page.keyboard.type("List.upT");
  await page.getByRole("option", { name: "List.upTo" }).click();
  await page.keyboard.type("(1, 3)");
  await page.getByText("list of 3").waitFor();
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await page.locator("details").evaluate(({ open }) => open)).toBe(false);
});

test("stays alive through a runaway model", async () => {
  const runaway = "many = List.upTo(1, 1M)\nmany -> reduce(0, {|a, _| many -> reduce(a, add)})";
  const page = await open();
  await replace(page, runaway);
  await page.getByText("Stopped at the limit").waitFor();
  // This time it is still running when the next edit comes.
  await replace(page, `${runaway} + 1`);
  await page.waitForURL(/%2B\+1$/);
  await replace(page, "uniform(0, 8)");
  expect(await figures(page)).toMatchObject({ "25%": "2" });
});

test("keeps the model in the URL", async () => {
  const source = '// 100% "größe" & #1 + more\nuniform(10, 30)';
  const page = await open();
  await replace(page, source);
  await page.getByRole("button", { name: "Copy link" }).click();
  await settled(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  await page.getByLabel("Examples").selectOption({ index: 1 });
  await page.goBack();
  for (const each of [page, await openPage(link)]) {
    await each.getByText("größe").waitFor();
    expect(await figures(each)).toMatchObject({ mean: "20" });
    expect((await texts(each, ".cm-line")).join("\n")).toBe(source);
  }
});

test("draws plots, tables and calculators", async () => {
  const page = await open({
    squiggle: `
      line = Plot.numericFn({|x| x ^ 2}, {title: "Squares"})
      fan = Plot.distFn({|x| normal(x, 1)})
      both = Plot.dists([{name: "low", value: 1 to 2}, {name: "fixed", value: 3}])
      cloud = Plot.scatter({xDist: 1 to 2, yDist: 3 to 4})
      table = Table.make([2, 3], {columns: [{name: "Cube", fn: {|x| x ^ 3}}]})
      grid = RelativeValues.gridPlot({ids: ["a", "b"], fn: {|a, b| [6, a == b ? 6 : 3]}})
      Calculator({|a, b| a * b}, {inputs: [Input.text({name: "Left", default: 6}), Input.text({name: "Right", default: 7})]})`,
  });
  await page.locator("svg [aria-label=dot] circle").first().waitFor();
  expect(await page.locator("#results svg").count()).toBe(4);
  expect(await texts(page, "td")).toEqual(["8", "27", "a", "1", "2", "b", "2", "1"]);
  expect(await texts(page, ".calculated")).toEqual(["42"]);
  await page.getByLabel("Right").fill("uniform(0, 2)");
  expect(await figuresIn(page.locator(".calculated"))).toMatchObject({ mean: "6", "25%": "3" });
  await page.getByLabel("Left").fill("1 +");
  await page
    .locator(".calculated")
    .getByText(/^Left: /)
    .waitFor();
});

test.each([
  ["Plot.dist(normal(0, 1), {xScale: Scale.log()})", "a log axis needs values above 0"],
  ["Plot.numericFn({|x| 1 / 0})", "no finite values"],
])("says why it cannot draw %s", async (squiggle, cause) => {
  expect(await (await open({ squiggle })).locator("#results .problem").textContent()).toContain(
    cause,
  );
});

test("shows HTML in a model's strings as text", async () => {
  const html = "<b id=injected>bold</b>";
  const page = await open({
    squiggle: `
      html = "${html}"
      @name(html) @doc(html)
      named = Plot.dists([{name: html, value: 1 to 2}], {title: html, xScale: Scale.linear({title: html})})
      table = Table.make([html], {columns: [{name: html, fn: {|x| x}}]})
      failing = Calculator({|| throw(html)})
      Calculator({|x| x}, {description: html, inputs: [Input.select({name: html, options: [html]})]})`,
  });
  await page.locator("#results svg").waitFor();
  await page.locator("details", { hasText: "failing" }).getByRole("button").click();
  await page.locator("#results .problem").waitFor();
  expect((await page.locator("#results").textContent()).split(html).length - 1).toBe(13);
  expect(await page.locator("#injected").count()).toBe(0);
});

test("runs every example", async () => {
  const page = await open();
  const models = (await texts(page, "#examples option")).slice(1);
  expect(models.length).toBeGreaterThan(1);
  for (let index = 1; index <= models.length; index++) {
    await page.getByLabel("Examples").selectOption({ index });
    await settled(page);
    expect(await texts(page, "#warnings:not(:empty), .problem"), models[index - 1]).toEqual([""]);
    expect(await page.locator("#results").textContent()).not.toMatch(/Error|NaN/);
  }
});

test("gives the same figures where WebAssembly is forbidden", async () => {
  const model = { squiggle: "(1 to 10) + beta(2, 3) * gamma(3, 2)" };
  const usual = await figures(await open(model));
  expect(await figures(await open(model, { csp: NO_WASM }))).toEqual(usual);
});
