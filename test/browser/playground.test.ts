import { expect, onTestFinished, test } from "vitest";
import { browse, figuresIn, NO_WASM, settled } from "../support/browser.js";

const openPage = browse();

let shared;

/** Follows a link to a model, in one page for all the tests that need no options. */
async function open(model, options) {
  const hash = `#${new URLSearchParams(model)}`;
  const path = `playground/index.html${hash}`;
  const page = await (options
    ? openPage(path, options)
    : (shared ??= openPage(path, { isKept: true })));
  await page.evaluate((url) => {
    history.pushState(null, "", url);
    dispatchEvent(new Event("hashchange"));
  }, hash);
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
  await page.getByText("What drives the spread").waitFor();
  expect(await texts(page, ".drivers :is(code, .share)")).toEqual(["wide (line 1)", "100%"]);
  // On a log axis it is a bell, with its peak over 10.
  const chart = page.getByRole("img", { name: /density/ });
  expect(await texts(page, "[aria-pressed=true]")).toEqual(["log"]);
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
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("samples");
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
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
  expect(await texts(page, ".table-view td")).toEqual(["8", "27", "a", "1", "2", "b", "2", "1"]);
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
  expect((await page.locator("#results").textContent()).split(html).length - 1).toBe(14);
  expect(await page.locator("#injected").count()).toBe(0);
});

test("draws a distribution before it ranks its inputs, and goes on answering meanwhile", async () => {
  const page = await open({ squiggle: "1" });
  // As if a ranking took for ever.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.resume = () => (Worker.prototype.postMessage = post);
    Worker.prototype.postMessage = function (question) {
      if (!question.isForDrivers) post.call(this, question);
    };
  });
  await replace(page, "other = uniform(0, 8)\nList.upTo(1, 100) -> map({|i| i to 2 * i}) -> sum");
  await page.locator("#results svg").waitFor();
  await page.locator("summary", { hasText: "other" }).click();
  await page.getByText("Exact.").waitFor();
  expect(await texts(page, ".drivers")).toEqual(Array(2).fill("Ranking its inputs…"));
  // A new model does not wait for the old one's ranking.
  await page.evaluate(() => window.resume());
  await replace(page, "a = 1 to 100\nb = 1 to 2\na * b");
  await page.locator(".drivers code", { hasText: "a (line 1)" }).waitFor();
});

test("renders Markdown in docs, notebooks and descriptions", async () => {
  const page = await open({
    squiggle: `
      @doc("Some **bold** and [a link](https://example.org/a?b=1&c=2)")
      x = 1
      form = Calculator({|| 1}, {description: "Uses \`code\`"})
      @notebook
      report = ["## Panels\\n- one\\n- two", 0.7 -> Tag.format(".0%"), "| a |\\n|---|\\n| b |"]`,
  });
  expect(await texts(page, ".prose :is(strong, a, code, h2, li, th, td), .figure")).toEqual(
    "bold,a link,code,Panels,one,two,70%,a,b".split(","),
  );
  expect(await page.locator(".prose a").getAttribute("href")).toBe("https://example.org/a?b=1&c=2");
});

test("keeps hostile Markdown harmless", async () => {
  const page = await open({ squiggle: "1" });
  // The site's own server has no such file, so asking for it would fail the test.
  const image = new URL("/tracker.png", page.url()).href;
  const attempts = [
    "<script>window.ran = 1</script>",
    `<img src="${image}" onerror="window.ran = 1"> <iframe src="${image}"></iframe>`,
    "<style>body { display: none }</style> <a href='javascript:window.ran = 1'>a</a>",
    "[a](javascript:window.ran=1) [b](JaVa&#83;cript:window.ran=1) <javascript:window.ran=1>",
    "[a](data:text/html,b) [c](vbscript:d) [e](#squiggle=1) [f](/g) [h][i]\n\n[i]: javascript:j",
    "![a](data:image/png;base64,AAAA) ![b](tracker.png)",
    `![" onerror="window.ran = 1 <b>](${image} '" onclick="window.ran = 1')`,
    '```"><script>window.ran = 1</script>\n</code><script>window.ran = 1</script>\n```',
    `${"[".repeat(2000)} ${"*a ".repeat(2000)}\n${">".repeat(2000)}`,
  ];
  const source = JSON.stringify(attempts);
  await open({
    squiggle: `texts = ${source}\n@doc(List.join(texts, "\\n\\n")) x = 1\nTag.notebook(texts)`,
  });
  const found = await page.locator(".prose *").evaluateAll((all) => ({
    tags: [...new Set(all.map(({ localName }) => localName))].sort(),
    attributes: [...new Set(all.flatMap((each) => each.getAttributeNames()))].sort(),
    links: [...new Set(all.flatMap(({ href }) => href ?? []))],
    ran: window.ran,
  }));
  expect(found).toEqual({
    tags: ["a", "blockquote", "code", "p", "pre"],
    attributes: ["class", "href", "rel", "target"],
    links: [image],
  });
  expect(await page.locator(".notebook-view").textContent()).toContain(attempts[0]);
});

/** A chart is drawn in the frame after it gets its width. */
const drawn = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
  });

const X_LABELS = '[aria-label="x-axis tick label"] text';

/** The texts that touch another or leave the page. */
const crowded = (page, selector) =>
  page.locator(selector).evaluateAll((all) => {
    const boxes = all.map((each) => {
      const range = document.createRange();
      range.selectNodeContents(each);
      return range.getBoundingClientRect();
    });
    const touch = (a, b) =>
      a !== b &&
      a.left < b.right + 4 &&
      b.left < a.right + 4 &&
      a.top < b.bottom &&
      b.top < a.bottom;
    const isOut = ({ left, right }) => left < 0 || right > innerWidth;
    return all
      .filter((_, i) => isOut(boxes[i]) || boxes.some((box) => touch(box, boxes[i])))
      .map(({ textContent }) => textContent);
  });

test.each([1280, 390])("keeps long figures and labels apart at %i pixels", async (width) => {
  const page = await open({
    squiggle: `
      line = Plot.numericFn({|x| 1e9 * x}, {yScale: Scale.linear({tickFormat: "$,.0f"})})
      normal(50B, 10B) -> Tag.format("$,.0f")`,
  });
  onTestFinished(() => page.setViewportSize({ width: 1280, height: 720 }));
  await page.setViewportSize({ width, height: 720 });
  await drawn(page);
  expect(await page.locator(X_LABELS, { hasText: "$" }).count()).toBeGreaterThan(1);
  expect(await crowded(page, 'dd, [aria-label$="tick label"] text')).toEqual([]);
});

test.each([
  [{ squiggle: "uniform(1k, 21k)" }, "k"],
  [{ fermi: "beta 1 1\n* 20K\n+ 1K" }, "K"],
])("writes the axis of %o as it does the figures", async (model, thousand) => {
  const page = await open(model);
  expect((await figures(page)).mean.at(-1)).toBe(thousand);
  await drawn(page);
  expect(await texts(page, X_LABELS)).toEqual(
    expect.arrayContaining([`10${thousand}`, `20${thousand}`]),
  );
  expect((await texts(page, X_LABELS))[0].at(-1)).toBe(thousand);
});

test("gives the distributions of a column one axis", async () => {
  const page = await open({
    squiggle:
      "Table([1, 2, 3], {columns: [{fn: {|n| uniform(n, n + 1)}}, {fn: {|n| uniform(0, 9)}}]})",
  });
  await page.locator("td svg").nth(5).waitFor();
  const ends = await page
    .locator("td svg")
    .evaluateAll((all) => all.map((svg) => svg.scale("x").domain.map(Math.round).join()));
  expect(ends).toEqual(["1,4", "0,9", "1,4", "0,9", "1,4", "0,9"]);
});

/** Points at a value on the first chart, and gives what is read out. */
async function readAt(page, x) {
  const place = await page.locator("#results svg").evaluate((svg, at) => {
    const { left, top } = svg.getBoundingClientRect();
    return [left + svg.scale("x").apply(at), top + 60];
  }, x);
  await page.mouse.move(...place);
  return page.locator(".readout").textContent();
}

test.each([
  ["1 to 100", 10, "At or below 10: 50%"],
  ["mx(1, 2, 5, [1, 2, 1])", 2.6, "At or below 2: 75%"],
  [
    'Plot.dists([{name: "a", value: uniform(0, 10)}, {name: "b", value: uniform(4, 8)}])',
    5,
    "At or below 5: a 50%, b 25%",
  ],
  ["{|t| t ^ 2}", 3, "t = 3: 9"],
])("reads out %s under the pointer", async (squiggle, x, text) => {
  const page = await open({ squiggle });
  expect(await readAt(page, x)).toBe(text);
  await page.mouse.move(0, 0);
  expect(await page.locator(".readout").count()).toBe(0);
});

test.each([
  ["1 to 100", "x", "log", "linear", "linear"],
  ["normal(0, 1)", "x", "linear", "log", "symlog"],
  ["{|t| 2 ^ t}", "y", "linear", "log", "log"],
])(
  "switches the axis of %s, and keeps that through an edit",
  async (source, axis, from, to, type) => {
    const page = await open({ squiggle: source });
    const typeNow = () =>
      page.locator("#results svg").evaluate((svg, key) => svg.scale(key).type, axis);
    expect(await typeNow()).toBe(from);
    await page.getByRole("button", { name: to }).click();
    await page.getByRole("button", { name: to, pressed: true }).waitFor();
    expect(await typeNow()).toBe(type);
    await replace(page, `${source} // again`);
    await settled(page);
    expect(await typeNow()).toBe(type);
  },
);

test.each([{ squiggle: "(1 to 9) + (1 to 9)" }, { fermi: "1 9\n+ 1 9" }])(
  "runs %o with the samples and the seed that are entered",
  async (model) => {
    const page = await open(model);
    await page.getByLabel("Samples").fill("0.2k");
    const first = await figures(page);
    expect(await texts(page, ".method")).toEqual(["Sampled 200 times."]);
    await page.getByLabel("Seed").fill("7");
    const second = await figures(page);
    expect(second).not.toEqual(first);
    expect(page.url()).toMatch(/&samples=0.2k&seed=7$/);
    await page.getByLabel("Samples").fill("5B");
    await page.getByText('from 1 to 1M, not "5B"').waitFor();
    expect(await figures(await open({ ...model, samples: 200, seed: 7 }))).toEqual(second);
  },
);

test("gives a calculator its own count of samples", async () => {
  const page = await open({
    squiggle: `
      cost = 1 to 9
      Calculator({|extra| cost + extra}, {sampleCount: 300, inputs: [Input.text({name: "Extra", default: "1 to 2"})]})`,
  });
  expect(await texts(page, ".calculated .method")).toEqual(["Sampled 300 times."]);
});

test("shows a plot's summary unless it is told not to", async () => {
  const plots = (options) => ({
    squiggle: `[Plot.dist(uniform(0, 4), ${options}), Plot.dists([uniform(0, 20)], ${options})]`,
  });
  const page = await open(plots("{}"));
  expect(await figures(page)).toMatchObject({ mean: "2" });
  expect(await texts(page, "td")).toEqual(["dist 1", "10", "5.77", "1", "10", "19"]);
  await open(plots("{showSummary: false}"));
  expect([await page.locator(".chart").count(), await texts(page, "dl, td")]).toEqual([2, []]);
});

test("draws a function with no domain, or says why it cannot", async () => {
  const page = await open({ squiggle: "{square: {|x| x ^ 2}, part: {|d| d.a}}" });
  const domains = await page
    .locator("#results svg")
    .evaluate((svg) => ["x", "y"].map((axis) => svg.scale(axis).domain));
  expect(domains.flat()).toEqual([0, 10, 0, 100]);
  expect(await page.locator(".note-view").textContent()).toMatch(
    /^It cannot be drawn from 0 to 10/,
  );
});

test.each(["", "answer = "])("opens the dict in %j{…} down to its parts", async (start) => {
  const page = await open({
    squiggle: `input = {hidden: 3}\n${start}{a: 1, b: 2, c: uniform(0, 4), deep: {er: {total: 42}}}`,
  });
  expect(await figures(page)).toMatchObject({ mean: "2" });
  expect(await page.locator("#results").getByText("42", { exact: true }).isVisible()).toBe(true);
  expect(await page.locator("#results").getByText("hidden").count()).toBe(0);
});

test.each(["x", "[x]", "Tag.notebook([x])"])(
  "shows a hidden variable's value in %s",
  async (end) => {
    const page = await open({ squiggle: `@hide\nx = 17\n${end}` });
    expect(await page.locator("#results").getByText("17", { exact: true }).count()).toBe(1);
  },
);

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
