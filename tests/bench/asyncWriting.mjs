// Records from an async generator, written to a file as CSV.

import { stringify } from 'csv-stringify';
import { createWriteStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { writeRecordsAsync } from 'spl-iterators/fs';
import { WRITING } from './writing.mjs';

async function* arriving(records) {
  for (const record of records) yield record;
}

/** Each contender gives the size of the file that it wrote. */
const sized = (write) => async (records) => {
  const path = `${process.env.BENCH_CSV}.${process.pid}`;
  await write(arriving(records), createWriteStream(path));
  return statSync(path).size;
};

export const ASYNC_WRITING = {
  writeRecordsAsync: {
    ...WRITING.writeRecords,
    contenders: {
      ours: sized((records, file) => writeRecordsAsync(file, records)),
      'csv-stringify, stream': sized((records, file) => pipeline(records, stringify({ header: true }), file)),
    },
  },
};
