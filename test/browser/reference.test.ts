import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packages, ROOT, read } from "../../tools/workspace.js";
import { browse, figuresIn, SITE, settled } from "../support/browser.js";

const open = browse();
const API = join(SITE, "api");
const pages = readdirSync(API).filter((name) => name.endsWith(".html"));

test("has each page of the manual, and each package with its import line", () => {
  const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  expect(manual.filter((name) => !pages.includes(name.replace(".md", ".html")))).toEqual([]);
  for (const { path } of packages) {
    expect(read(API, `${path.replaceAll("/", "-")}.html`)).toContain(`&quot;ogive/${path}&quot;`);
  }
});

test("has no broken link", () => {
  const links = new Set(
    pages.flatMap((page) => read(API, page).match(/(?<=(href|src)=")(?!http|data:|#)[^"]+/g)),
  );
  const broken = [...links].filter((link) => {
    const [path, id] = link.split("#");
    if (!existsSync(join(API, path))) return true;
    return id && !path.startsWith("..") && !read(API, path).includes(`id="${id}"`);
  });
  expect(broken).toEqual([]);
});

test.each([
  ["betaincinv", "special-betaincinv.html"],
  ["List.upTo", "squiggle-builtins.html#listupto"],
  ["weibull distribution", "dists-weibull.html"],
])("finds %s, even when opened as a file", async (query, url) => {
  const page = await open(pathToFileURL(join(API, "index.html")).href);
  await page.getByLabel("Search the reference").fill(query);
  expect(await page.locator("#found a").first().getAttribute("href")).toBe(url);
});

test("a family's page has its plots, and leads to the explorer", async () => {
  const page = await open("api/dists-poisson.html");
  await page.getByRole("img", { name: "The cdf of the poisson distribution" }).waitFor();
  await page.getByRole("link", { name: "in the explorer" }).click();
  await settled(page);
  expect(await figuresIn(page.locator("#moments"))).toMatchObject({ mode: "4" });
});

test("fits a phone", async () => {
  const page = await open("api/index.html", { viewport: { width: 390, height: 700 } });
  const kinds =
    /^(?!(dists|special|stats|iter|random|core|lib)-)|^dists-studentized-range|-ttest\b/;
  for (const name of pages.filter((file) => kinds.test(file))) {
    await page.goto(new URL(name, page.url()).href);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});
