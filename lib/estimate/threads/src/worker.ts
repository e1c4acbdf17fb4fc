import { parentPort, workerData } from "node:worker_threads";
import { deserialize, type LongRun, longRun } from "@ogive/estimate-engine";
import { type Job, work } from "./job.js";

const { saved, options, next }: Job = workerData;
const run = longRun(deserialize(saved)[0], options) as LongRun;
const { length: drawn } = [...work(run, next)];
parentPort?.postMessage({ drawn, progress: run.progress() }, []);
