/** Squiggle as a user meets it: 10,000 samples here, and 1,000 on 0.10. */
import { execFileSync } from "node:child_process";
import { transformSync } from "esbuild";
import { ROOT, read } from "../../../workspace.js";
import { compareModels } from "../../squiggle-models.js";
import { type Job, ogive, peer } from "../../squiggle-tools.js";

const TOOLS = transformSync(read(ROOT, "tools", "bench", "squiggle-tools.ts"), {
  loader: "ts",
}).code;

/** Does a tool's job in a new process, which has to start Node and load the tool first. */
function inNewProcess(tool: "ogive" | "peer"): Job {
  return async (source) => {
    const input = `${TOOLS}\nconsole.log(await (await ${tool}())(${JSON.stringify(source)}));`;
    return execFileSync(process.execPath, ["--input-type=module"], { cwd: ROOT, input }).length;
  };
}

export default async function defaultSamples(filter: string): Promise<void> {
  const title = "at each tool's default count of samples";
  const fresh = [inNewProcess("ogive"), inNewProcess("peer")];
  await compareModels(`${title}, in a new process`, filter, fresh, 5);
  await compareModels(`${title}, once loaded`, filter, [await ogive(), await peer()], 9);
}
