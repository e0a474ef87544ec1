// Runs Fastify's own tests of schemas and validation against the controller: pnpm test:fastify
// Each test that fails must be in differences.json, whose reasons docs/fastify.md gives.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const FILES = `schema-examples schema-feature schema-special-usage schema-validation fluent-schema
  validation-error-handling nullable-validation fix-root-primitive-coercion fix-6411 route.3 delete
  internals/request-validate http-methods/get http-methods/search http-methods/custom-http-methods
  put.error-handler patch.error-handler put patch`;

const differences = JSON.parse(readFileSync(here("differences.json"), "utf8"));
const expected = new Set(Object.values(differences).flat());
const counts = { passed: 0, failed: 0, different: 0 };

for (const file of FILES.split(/\s+/)) {
  const args = [
    "-r",
    here("switch.cjs"),
    "--test-reporter=tap",
    "--test-force-exit",
    `test/${file}.test.js`,
  ];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: here("node_modules/fastify"),
    encoding: "utf8",
  });
  const results = [...stdout.matchAll(/^(not )?ok \d+ - (.*)\n((?: .*\n|\n)*)/gm)];
  if (results.length === 0) results.push(["", "not ", "the file ran no test", stdout]);
  for (const [, not, title, details] of results) {
    const name = `${file}: ${title}`;
    const isListed = expected.delete(name);
    counts[Boolean(not) !== isListed ? "failed" : isListed ? "different" : "passed"]++;
    if (not && !isListed) console.log(`${name}\n${details}`);
    if (!not && isListed) console.log(`${name} passes, but is listed as a difference`);
  }
}
for (const name of expected) console.log(`${name} is listed as a difference, but does not exist`);
console.log(`${counts.different} differ as documented`);
console.log(`${counts.passed} passed, ${counts.failed + expected.size} failed`);
process.exitCode = counts.failed + expected.size > 0 ? 1 : 0;
