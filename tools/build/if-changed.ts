/** Builds, unless the last build was of these very sources. A build takes most of a minute. */
import { isBuilt } from "./stamp.js";

if (!isBuilt()) await import("./main.js");
