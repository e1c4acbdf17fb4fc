/** What statistical tests share: their options, their samples and their result. */
export { type Alternative, settingsOf, type TestOptions } from "./options.js";
export { type Finding, type PrintOptions, resultOf, type TestResult } from "./result.js";
export { sortedSample } from "./sample.js";
