/**
 * Scores the built library and its peers on a file of cases: npm run accuracy [-- FILE]
 *
 * Each is scored on the cases that it answers. The peers also check the reference: a case on which three or
 * more of them agree with each other, but not with it, is listed.
 */
import { join } from "node:path";
import { ROOT } from "../workspace.js";
import { type Case, readCases, relativeError } from "./cases.js";
import { jstat, ogive, stdlib } from "./javascript.js";
import type { Answers, Peer } from "./peer.js";
import { r } from "./r.js";
import { scipy } from "./scipy.js";

/** A peer that cannot run is reported, and the others are still scored. */
function ask(peer: Peer, cases: Case[]): Answers[] {
  try {
    return [peer(cases)];
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
    return [];
  }
}

function scoreOf({ results }: Answers, cases: Case[]): Record<string, number> {
  const answered = cases.flatMap(({ value, tolerance }, i) => {
    const got = results[i];
    return got === undefined ? [] : [{ error: relativeError(got, value), tolerance }];
  });
  const percent = ({ length }: unknown[]): number => +((100 * length) / answered.length).toFixed(1);
  const wrong = answered.filter(({ error, tolerance }) => error > tolerance);
  return {
    answered: answered.length,
    wrong: wrong.length,
    "% right": percent(answered.filter(({ error, tolerance }) => error <= tolerance)),
    "% off by over 1e-6": percent(wrong.filter(({ error }) => error > 1e-6)),
  };
}

function printSuspects(peers: Answers[], cases: Case[]): void {
  for (const [i, { path, name, args, value }] of cases.entries()) {
    const got = peers.flatMap(({ results }) => results[i] ?? []);
    const agree = got.length > 2 && got.every((each) => relativeError(each, got[0]) < 1e-9);
    if (agree && relativeError(got[0], value) > 1e-8) {
      console.log(`${path} ${name}(${args.join(", ")}) is ${value}, but the peers give ${got[0]}`);
    }
  }
}

const cases = readCases(process.argv[2] ?? join(ROOT, "test", "data", "cases.jsonl.gz"));
const peers = [r, scipy, stdlib, jstat].flatMap((peer) => ask(peer, cases));
const all = [...ask(ogive, cases), ...peers];
console.table(Object.fromEntries(all.map((each) => [each.title, scoreOf(each, cases)])));
printSuspects(peers, cases);
