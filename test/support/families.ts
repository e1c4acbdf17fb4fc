import { exampleParameters } from "../../tools/workspace.js";
import { chosen } from "./chosen.js";
import { loadLibrary } from "./library.js";

const library = await loadLibrary();

/**
 * Every folder under lib/dists, with all its exports but `fit` in one object. `example` holds the
 * parameters from the example in its support package, so a new family needs no entry here.
 */
export const families = chosen
  .filter(({ path }) => /^dists\/.+\/support$/.test(path))
  .map(({ path }) => {
    const name = path.split("/")[1];
    const modules = [...library].filter(([other]) => other.startsWith(`dists/${name}/`));
    const {
      default: _,
      fit,
      ...functions
    } = Object.assign({}, ...modules.map(([, module]) => module));
    return { name, example: exampleParameters(name), functions, fit, discrete: !functions.pdf };
  });

/** The example's parameters, and those multiples of them that are valid. */
export function parameterSets({ example, functions: { isValid } }) {
  const scaled = (factor) => example.map((x) => (Number.isInteger(x) ? x * factor : x));
  const sets = [example, scaled(7), scaled(0.25), example.map((x) => x * 1.3)];
  return [...new Map(sets.map((set) => [set.join(), set])).values()].filter((set) =>
    isValid(...set),
  );
}
