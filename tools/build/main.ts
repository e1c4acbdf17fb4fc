/** Builds what has changed since the last build: the library, or only the command. */
import { COMMAND, LIBRARY, whenChanged } from "./stamp.js";

await whenChanged("library", LIBRARY, () => import("./library.js"));
await whenChanged("command", COMMAND, async () => (await import("./cli.js")).buildCli());
