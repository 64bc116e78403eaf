// Prints the tables of docs/performance.md, or with --write also puts them there. Other arguments keep only the rows
// whose name contains one of them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { BASELINE } from './baseline.mjs';
import { SUBJECTS } from './growth.mjs';
import { csv, FILE_ROWS, log, plainCsv } from './inputs.mjs';
import { rounded, row, withRange, writePage } from './report.mjs';
import { compare, PROCESSES, SLICE_MS, TURNS } from './turns.mjs';
import { WORKLOADS } from './workloads.mjs';

const { values: options, positionals: wanted } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const phpVersion = spawnSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' }).stdout;

/** Runs a workload. Returns what compare() does, and a function that formats a contender's time for one unit. */
async function measure(name, { contenders, php, units }) {
  const commands = Object.keys(contenders).map((contender) => [
    contender,
    [process.execPath, here('measure.mjs'), name, contender],
  ]);
  const [twin, file = 'workloads.php'] = php?.split(':').reverse() ?? [];
  if (twin && phpVersion) commands.push(['PHP', ['php', here(file), twin]]);
  return { ...(await compare(name, commands)), ns: ({ milliseconds }) => rounded((milliseconds * 1e6) / units) };
}

const TABLES = {
  results: {
    header: ['Workload', 'Ours, ns', 'Fastest peer', 'Peer, ns', 'Ours ÷ peer', 'PHP, ns', 'Ours ÷ PHP'],
    names: Object.keys(WORKLOADS),
    async cells(name) {
      const { ours, peer, php, ns } = await measure(name, WORKLOADS[name]);
      const besidePhp = php ? [ns(php), withRange(php.ratios)] : ['', ''];
      return [ns(ours), peer.contender, ns(peer), withRange(peer.ratios), ...besidePhp];
    },
  },
  baseline: {
    header: ['Workload', 'Ours, ns', 'Plain classes, ns', 'Ours ÷ plain'],
    names: Object.keys(BASELINE),
    async cells(name) {
      const { ours, peer, ns } = await measure(name, BASELINE[name]);
      return [ns(ours), ns(peer), withRange(peer.ratios)];
    },
  },
  growth: {
    header: ['Over a generator', '0.5M, ms', '5M, ms', 'Factor', '0.5M, MiB held', '5M, MiB held'],
    names: Object.keys(SUBJECTS),
    cells(name) {
      const [small, large] = ['500000', '5000000'].map((size) =>
        JSON.parse(execFileSync(process.execPath, ['--expose-gc', here('growth.mjs'), name, size])),
      );
      const factor = large.milliseconds / small.milliseconds;
      return [small.milliseconds, large.milliseconds, factor, small.megabytes, large.megabytes].map(rounded);
    },
  },
};

/** The name of a table selects all of its rows. */
const matches = (word, table, name) => word === table || name.includes(word);

function checkArguments() {
  if (options.write && wanted.length > 0) throw new Error('--write replaces every table, so it takes no names');
  for (const word of wanted) {
    const found = Object.entries(TABLES).some(([table, { names }]) => names.some((name) => matches(word, table, name)));
    if (!found) throw new Error(`No row has "${word}" in its name`);
  }
}

/** Prints each row as soon as it is measured, and returns the whole table. */
async function printTable(table, { header, names, cells }) {
  const chosen = names.filter((name) => wanted.length === 0 || wanted.some((word) => matches(word, table, name)));
  if (chosen.length === 0) return '';
  const lines = [row(header), row(header.map(() => '---'))];
  console.log(`\n${lines.join('\n')}`);
  for (const name of chosen) {
    lines.push(row([name, ...(await cells(name))]));
    console.log(lines.at(-1));
  }
  return lines.join('\n');
}

checkArguments();
const sections = {
  machine:
    `Node ${process.versions.node}, PHP ${phpVersion || 'not found'}, ${type()}, ${cpus().length} × ${cpus()[0].model}. ` +
    `Processes for each contender: ${PROCESSES}. Turns in each process: ${TURNS}, of at least ${SLICE_MS} ms.`,
};
console.log(sections.machine);

const scratch = mkdtempSync(join(tmpdir(), 'spl-bench-'));
try {
  writeFileSync((process.env.BENCH_CSV = join(scratch, 'rows.csv')), csv(FILE_ROWS));
  writeFileSync((process.env.BENCH_PLAIN_CSV = join(scratch, 'plain.csv')), plainCsv(FILE_ROWS));
  writeFileSync(
    (process.env.BENCH_RECORDS = join(scratch, 'records.csv')),
    `id,item,price,note,text\n${csv(FILE_ROWS)}`,
  );
  writeFileSync(
    (process.env.BENCH_PLAIN_RECORDS = join(scratch, 'plain-records.csv')),
    `id,item,price,date,text,group,state,currency\n${plainCsv(FILE_ROWS)}`,
  );
  writeFileSync((process.env.BENCH_LOG = join(scratch, 'lines.log')), log(FILE_ROWS));
  for (const [name, table] of Object.entries(TABLES)) sections[name] = await printTable(name, table);
} finally {
  rmSync(scratch, { recursive: true });
}
if (options.write) await writePage(sections);
