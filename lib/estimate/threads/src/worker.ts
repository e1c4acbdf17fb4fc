import { parentPort, workerData } from "node:worker_threads";
import { deserialize, longRun } from "@ogive/estimate-engine";
import { families } from "@ogive/estimate-families";
import { type Job, work } from "./job.js";

const { saved, options, next }: Job = workerData;
const run = longRun(deserialize(saved, undefined, Object.values(families)), options);
Array.from(work(run, next));
parentPort?.postMessage(run.progress(), []);
