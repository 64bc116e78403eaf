// Times one contender on one workload, in a process of its own.
import { Bench } from 'tinybench';
import { integers } from './inputs.mjs';
import { mix } from './libraries.mjs';
import { WORKLOADS } from './workloads.mjs';

const [name, contender] = process.argv.slice(2);
const { input, contenders, mixed } = WORKLOADS[name];
const data = input();
if (mixed) mix(contender, integers(20_000));

let result;
const bench = new Bench({ time: 500, iterations: 11, warmupTime: 300, warmupIterations: 3, throws: true });
bench.add(contender, () => void (result = contenders[contender](data)), { async: false });
const [task] = bench.runSync();
console.log(JSON.stringify({ milliseconds: task.result.latency.p50, result }));
