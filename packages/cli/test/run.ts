import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { main } from "../src/main.ts";
import { Terminal } from "../src/terminal.ts";

/** Runs the command in this process, which is much quicker than starting one. */
export async function runIn(cwd: string, command: string, input = "", env: NodeJS.ProcessEnv = {}) {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const output = Promise.all([stdout, stderr].map(text));
  const stdin = Readable.from(input ? [Buffer.from(input)] : []);
  const before = process.cwd();
  process.chdir(cwd);
  const status = await main(
    command.split(" ").filter(Boolean),
    new Terminal({ stdin, stdout, stderr, env }),
  ).finally(() => process.chdir(before));
  stdout.end();
  stderr.end();
  const [printed, noted] = await output;
  return { cwd, status, stdout: printed, stderr: noted };
}
