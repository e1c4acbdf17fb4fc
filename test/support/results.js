// A documented result, after `// =>`, is JavaScript in which ~1.23 means a number that rounds to those
// digits. This file is plain JavaScript because the manual's examples run in Node itself.
import assert from "node:assert/strict";

export const expected = (result) => result.replace(/~(-?[\d.]+(e[+-]?\d+)?)/g, 'about("$1")');

export function about(text) {
  const [digits, exponent = 0] = text.split("e");
  const unit = 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
  return { about: text, asymmetricMatch: (x) => Math.abs(x - Number(text)) < unit / 2 };
}

/** `want`, with the actual number in place of each rounded one that matches it. */
function filled(want, got) {
  if (want?.asymmetricMatch) return want.asymmetricMatch(got) ? got : want;
  return Array.isArray(want) ? want.map((item, i) => filled(item, got?.[i])) : want;
}

export const check = (got, want) => assert.deepEqual(got, filled(want, got));
