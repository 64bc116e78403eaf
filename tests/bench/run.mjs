// Prints the tables of docs/performance.md. An argument keeps only the workloads whose name contains it.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SUBJECTS } from './growth.mjs';
import { csv, log, plainCsv } from './inputs.mjs';
import { WORKLOADS } from './workloads.mjs';

/** Processes differ more than the runs within one, so each figure is the median of several. */
const PROCESSES = Number(process.env.PROCESSES ?? 5);

const wanted = process.argv[2] ?? '';
const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const json = (command, ...args) => JSON.parse(execFileSync(command, args, { encoding: 'utf8' }));
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const header = (...cells) => [cells, cells.map(() => '---')].forEach((line) => row(...line));
const round = (number) => (number >= 100 ? number.toFixed(0) : number.toFixed(1));

const phpVersion = spawnSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' }).stdout;

function measure(name, { contenders, php, units, goals = {} }) {
  const commands = Object.keys(contenders).map((contender) => [
    contender,
    [process.execPath, here('measure.mjs'), name, contender],
  ]);
  const [twin, file = 'workloads.php'] = php?.split(':').reverse() ?? [];
  if (twin && phpVersion) commands.push(['PHP', ['php', here(file), twin]]);
  const rounds = Array.from({ length: PROCESSES }, () => commands.map(([, command]) => json(...command)));
  const { result } = rounds[0][0];
  if (rounds.flat().some((run) => run.result !== result))
    throw new Error(`The results of "${name}" differ: ${JSON.stringify(rounds[0])}`);
  const [ours, ...others] = commands.map(([contender], index) => {
    const times = rounds.map((runs) => runs[index].milliseconds).sort((a, b) => a - b);
    return { contender, time: (times[PROCESSES >> 1] * 1e6) / units };
  });
  for (const [index, { contender, time }] of others.entries()) {
    const ratio = ours.time / time;
    const goal = contender in goals ? `${goals[contender]}, ${ratio <= goals[contender] ? 'met' : '**missed**'}` : '';
    row(index ? '' : name, index ? '' : round(ours.time), contender, round(time), ratio.toFixed(2), goal);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'spl-bench-'));
try {
  writeFileSync((process.env.BENCH_CSV = join(scratch, 'rows.csv')), csv(300_000));
  writeFileSync((process.env.BENCH_PLAIN_CSV = join(scratch, 'plain.csv')), plainCsv(300_000));
  writeFileSync((process.env.BENCH_LOG = join(scratch, 'lines.log')), log(300_000));
  console.log(
    `Node ${process.versions.node}, PHP ${phpVersion || 'not found'}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  header('Workload', 'Ours, ns', 'Peer', 'Peer, ns', 'Ratio', 'Goal');
  for (const [name, workload] of Object.entries(WORKLOADS)) if (name.includes(wanted)) measure(name, workload);
} finally {
  rmSync(scratch, { recursive: true });
}

if ('growth'.includes(wanted)) {
  console.log();
  header('Over a generator', '1M, ms', '10M, ms', 'Factor', '1M, MiB held', '10M, MiB held');
  for (const name of Object.keys(SUBJECTS)) {
    const [small, large] = [1e6, 1e7].map((size) =>
      json(process.execPath, '--expose-gc', here('growth.mjs'), name, `${size}`),
    );
    row(
      name,
      ...[
        small.milliseconds,
        large.milliseconds,
        large.milliseconds / small.milliseconds,
        small.megabytes,
        large.megabytes,
      ].map(round),
    );
  }
}
