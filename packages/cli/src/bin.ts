#!/usr/bin/env node
import module from "node:module";

// From Node 22.1. It applies to the modules that are loaded after it.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

const { main } = await import("./main.ts");
process.exitCode = await main(process.argv.slice(2));
