// Records and lines under `for await`, from a file stream.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import csvParser from 'csv-parser';
import { AsyncLineIterator, AsyncRecordIterator } from 'spl-iterators/fs';
import { FILE_ROWS } from './inputs.mjs';

async function weigh(elements, weightOf) {
  let total = 0;
  for await (const element of elements) total += weightOf(element);
  return total;
}

const ofRecord = (record) => record.item.length + record.text.length;
const ofLine = (line) => line.length;

const records = (variable) => ({
  input: () => process.env[variable],
  units: FILE_ROWS,
  contenders: {
    ours: (path) => weigh(new AsyncRecordIterator(createReadStream(path)), ofRecord),
    'csv-parser': (path) => weigh(createReadStream(path).pipe(csvParser()), ofRecord),
  },
});

export const ASYNC_READING = {
  'async records, quoted': records('BENCH_RECORDS'),
  'async records, plain': records('BENCH_PLAIN_RECORDS'),
  'async lines': {
    input: () => process.env.BENCH_LOG,
    units: FILE_ROWS,
    contenders: {
      ours: (path) => weigh(new AsyncLineIterator(createReadStream(path)), ofLine),
      readline: (path) => weigh(createInterface({ input: createReadStream(path), crlfDelay: Infinity }), ofLine),
    },
  },
};
