/** Throws unless `options` is an object whose keys are all `known`, so that none is ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  const type = options === null ? "null" : Array.isArray(options) ? "array" : typeof options;
  if (type !== "object") throw new TypeError(`options must be an object, not ${type}`);
  for (const name of Object.keys(options as object)) {
    if (known.includes(name)) continue;
    throw new TypeError(`unknown option "${name}". The options are: ${known.join(", ")}`);
  }
}
