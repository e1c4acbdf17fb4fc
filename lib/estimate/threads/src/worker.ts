import { parentPort, workerData } from "node:worker_threads";
import { deserialize, longRun } from "@ogive/estimate-engine";
import { type Job, work } from "./job.js";

// A call, which the build can still find and redirect in the minified bundle.
const { families } = await import("@ogive/estimate-families");

const { saved, options, next }: Job = workerData;
const run = longRun(deserialize(saved, undefined, Object.values(families)), options);
Array.from(work(run, next));
parentPort?.postMessage(run.progress(), []);
