import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { browse, figuresIn, SITE, settled } from "../support/browser.js";
import { families } from "../support/families.js";

const open = browse();

async function moments(page) {
  await settled(page);
  return figuresIn(page.locator("#moments"));
}

test("follows the keyboard, and copies the import", async () => {
  const page = await open("index.html");
  expect(await moments(page)).toMatchObject({ mean: "2", variance: "1.3333", kurtosis: "2" });
  await page.getByLabel("Family").focus();
  await page.keyboard.type("poisson");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  expect(await moments(page)).toMatchObject({ mean: "4.3", variance: "4.3", mode: "4" });
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByText("Copied").waitFor();
  // R: qpois(0.95, 4.3)
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'import { quantile } from "ogive/dists/poisson/quantile";\nquantile(0.95, 4.3); // 8',
  );
});

test("draws every family", async () => {
  const page = await open("index.html");
  for (const { name } of families) {
    await page.getByLabel("Family").selectOption(name);
    await page.getByRole("img", { name: `The cdf of the ${name} distribution` }).waitFor();
    expect(await page.locator("#charts").innerHTML(), name).not.toContain("NaN");
  }
});

test("says when a parameter is out of range, and recovers", async () => {
  const page = await open("index.html");
  await page.locator("#parameter-rate").fill("-1");
  await page.getByText("out of range").waitFor();
  await page.locator("#parameter-rate").fill("3");
  expect(await moments(page)).toMatchObject({ mean: "1" });
  expect(await page.locator("#problem").textContent()).toBe("");
});

test.each(["index.html", "playground/index.html"])(
  "%s works as a file, and fits a phone",
  async (path) => {
    const page = await open(pathToFileURL(`${SITE}/${path}`).href, {
      viewport: { width: 360, height: 700 },
    });
    await page.locator("#results svg").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  },
);

test("keeps its state in the URL", async () => {
  const page = await open("index.html#family=uniform&a=2&b=10");
  expect(await moments(page)).toMatchObject({ mean: "6" });
  await page.locator("#parameter-b").fill("4");
  await page.waitForURL(/#family=uniform&a=2&b=4$/);
  await page.goto(page.url().replace(/#.*/, "#family=<b>none&shape=x&rate=1"));
  await expect.poll(() => moments(page)).toMatchObject({ mean: "3" });
});
