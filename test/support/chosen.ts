import { packages } from "../../tools/workspace.js";

const paths = process.env.OGIVE_PACKAGES?.split(" ");

/** Whether the tests across packages take in all of them. `npm run test:package` chooses a few. */
export const isEverything = paths === undefined;

export const isChosen = (path) => isEverything || paths.includes(path);

export const chosen = packages.filter(({ path }) => isChosen(path));
