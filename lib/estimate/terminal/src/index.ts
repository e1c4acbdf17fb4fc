/** What the estimation commands share in Node: reading models, prompting, and writing results. */
export { isTerminal, pipedText, readModel } from "./input.js";
export { messageOf, print, printError, runCommand, UsageError } from "./output.js";
export { type Prompt, type Reply, replies } from "./prompt.js";
