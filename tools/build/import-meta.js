// Stands in for import.meta.url in a CommonJS bundle, and is left out of one that has no use for it.
const moduleUrl = /* @__PURE__ */ (() => require("node:url").pathToFileURL(__filename).href)();

export { moduleUrl as "import.meta.url" };
