// Times one contender on one workload, in a process of its own.
import { types } from 'node:util';
import { Bench } from 'tinybench';
import { integers } from './inputs.mjs';
import { mix } from './libraries.mjs';
import { WORKLOADS } from './workloads.mjs';

const [name, contender] = process.argv.slice(2);
const { input, contenders, mixed, prepare } = WORKLOADS[name];
const data = input(contender);
if (mixed) mix(contender, integers(20_000));
await prepare?.(contender);

let result;
const bench = new Bench({ time: 500, iterations: 11, warmupTime: 300, warmupIterations: 3, throws: true });
const run = contenders[contender];
const isAsync = types.isAsyncFunction(run);
const timed = isAsync ? async () => void (result = await run(data)) : () => void (result = run(data));
bench.add(contender, timed, { async: isAsync });
const [task] = isAsync ? await bench.run() : bench.runSync();
console.log(JSON.stringify({ milliseconds: task.result.latency.p50, result }));
