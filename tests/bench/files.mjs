// The workloads that read a file. run.mjs writes the files, and workloads.mjs says what a workload has.
import { once } from 'node:events';
import { closeSync, createReadStream, openSync, readFileSync, readSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { StringDecoder } from 'node:string_decoder';
import Papa from 'papaparse';
import { SplFileObject } from 'spl-iterators/fs';
import { inferSchema, initParser } from 'udsv';
import { FILE_ROWS } from './inputs.mjs';

const weigh = (row) => row.length + row[3].length;

function ours(path) {
  let total = 0;
  for (const row of new SplFileObject(path).readCsv()) total += weigh(row);
  return total;
}

/** Blocks of 64 KiB, read synchronously to spare it the cost of a stream, with a callback for each row. */
function uDSV(path) {
  let total = 0;
  let parser;
  const onRow = (row) => void (total += weigh(row));
  const descriptor = openSync(path, 'r');
  const block = Buffer.allocUnsafe(64 * 1024);
  const decoder = new StringDecoder();
  for (let count; (count = readSync(descriptor, block));) {
    const text = decoder.write(block.subarray(0, count));
    parser ??= initParser(inferSchema(text, { header: () => [], col: ',' }));
    parser.chunk(text, parser.stringArrs, onRow);
  }
  parser.end();
  closeSync(descriptor);
  return total;
}

const PAPA = { delimiter: ',', skipEmptyLines: true };

export const READING = {
  'CSV, quoted': {
    input: () => process.env.BENCH_CSV,
    units: FILE_ROWS,
    php: 'csv',
    contenders: {
      ours,
      uDSV,
      'Papa Parse': (path) => {
        let total = 0;
        for (const row of Papa.parse(readFileSync(path, 'utf8'), PAPA).data) total += weigh(row);
        return total;
      },
      'Papa Parse, step': (path) => {
        let total = 0;
        Papa.parse(readFileSync(path, 'utf8'), { ...PAPA, step: ({ data }) => (total += weigh(data)) });
        return total;
      },
    },
  },
  'CSV, plain': {
    input: () => process.env.BENCH_PLAIN_CSV,
    units: FILE_ROWS,
    contenders: { ours, uDSV },
  },
  lines: {
    input: () => process.env.BENCH_LOG,
    units: FILE_ROWS,
    contenders: {
      ours: (path) => {
        const file = new SplFileObject(path);
        file.setFlags(SplFileObject.DROP_NEW_LINE);
        let total = 0;
        for (const line of file) total += line.length;
        return total;
      },
      'readline, events': async (path) => {
        let total = 0;
        const lines = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
        lines.on('line', (line) => (total += line.length));
        await once(lines, 'close');
        return total;
      },
      'readline, for await': async (path) => {
        let total = 0;
        for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity }))
          total += line.length;
        return total;
      },
    },
  },
};
