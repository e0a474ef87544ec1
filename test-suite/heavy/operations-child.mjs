// Runs each operation at ten times its usual size. Work that grows too fast runs out of CPU time.
import { OPERATIONS } from "./operations.mjs";

const faults = [];
for (const [name, [size, prepare]] of Object.entries(OPERATIONS)) {
  if (!(await prepare(10 * size)())) faults.push(`${name}: wrong answer`);
}
console.log(JSON.stringify({ faults }));
