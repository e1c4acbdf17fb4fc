#!/usr/bin/env node
import { main } from "@ogive/cli-main";

await main(process.argv.slice(2));
