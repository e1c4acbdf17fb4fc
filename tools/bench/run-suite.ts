/** Runs one suite in a process of its own, so that no other has shaped the code that it times. */
import { pathToFileURL } from "node:url";

const [file, filter] = process.argv.slice(2);
const { default: run } = await import(pathToFileURL(file).href);
// Python would keep the process open.
process.send?.((await run(filter)) ?? [], () => process.exit());
