// The process of one contender on one workload. Each line of input asks for a slice of that many milliseconds, and is
// answered with the mean time of a run in the slice, and the checksum. timing.php does the same for PHP.
import { createInterface } from 'node:readline';
import { BASELINE } from './baseline.mjs';
import { integers } from './inputs.mjs';
import { mix } from './libraries.mjs';
import { WORKLOADS } from './workloads.mjs';

const [name, contender] = process.argv.slice(2);
const { input, contenders, mixed, prepare } = WORKLOADS[name] ?? BASELINE[name];
const run = contenders[contender];
const data = input(contender);
if (mixed) mix(contender, integers(20_000));
await prepare?.(contender);

for await (const line of createInterface({ input: process.stdin })) {
  const start = performance.now();
  let runs = 0;
  let result;
  let elapsed;
  do {
    result = await run(data);
    runs++;
    elapsed = performance.now() - start;
  } while (elapsed < Number(line));
  console.log(JSON.stringify({ milliseconds: elapsed / runs, result }));
}
