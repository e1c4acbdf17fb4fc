import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { ROOT } from "../../tools/workspace.js";

export const SITE = join(ROOT, "docs", "dist");

/** Without 'wasm-unsafe-eval', a policy forbids WebAssembly. */
export const NO_WASM = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

/**
 * Serves a folder on loopback and gives a way to open its pages. A test fails if its page throws,
 * lacks a file, or asks for one from anywhere else. A page that is `isKept` outlasts its test.
 */
export function browse(folder = SITE) {
  let browser;
  let policy;
  const faults = [];
  const kept = new Set();
  const server = createServer((request, response) => {
    if (policy) response.setHeader("Content-Security-Policy", policy);
    sirv(folder, { dev: true })(request, response);
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    });
  }, 60_000);
  afterEach(async () => {
    for (const context of browser.contexts()) if (!kept.has(context)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  return async function open(path, { csp, isKept, ...options } = {}) {
    policy = csp;
    const origin = `http://127.0.0.1:${server.address().port}/`;
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await (await browser.newContext({ permissions, ...options })).newPage();
    if (isKept) kept.add(page.context());
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (response) => {
      if (response.status() >= 400 && !response.url().endsWith("favicon.ico"))
        faults.push(response.url());
    });
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(origin))
        faults.push(request.url());
    });
    await page.goto(new URL(path, origin).href);
    return page;
  };
}

/** Waits until the results on the page are those of its input. */
export const settled = (page) =>
  page.waitForSelector("#results:not(.stale) dl, #results:not(.stale) .row");

/** The labelled figures in a part of the page. */
export function figuresIn(locator) {
  return locator
    .locator("dl")
    .first()
    .evaluate(({ children }) =>
      Object.fromEntries(
        [...children].map((pair) => [...pair.children].map((part) => part.textContent)),
      ),
    );
}
