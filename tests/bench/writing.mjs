import { stringify } from 'csv-stringify';
import { stringify as stringifyAll } from 'csv-stringify/sync';
import { closeSync, openSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { SplFileObject } from 'spl-iterators/fs';

const ROWS = 10_000;

/** A space comes only with a comma, since `fputcsv()` quotes it and csv-stringify does not. */
const row = (n) => [
  n,
  `user${n}`,
  `user${n}@example.com`,
  `Street ${n % 97}, Town`,
  `say "${n % 13}"`,
  n / 4,
  'yes',
  '',
];

/** Each contender gives the size of the file that it wrote. */
const sized = (write) => (rows) => {
  const path = `${process.env.BENCH_CSV}.${process.pid}`;
  write(rows, path);
  return statSync(path).size;
};

export const WRITING = {
  fputcsv: {
    input: () => Array.from({ length: ROWS }, (_, n) => row(n)),
    units: ROWS,
    contenders: {
      ours: sized((rows, path) => {
        const file = new SplFileObject(path, 'w');
        for (const fields of rows) file.fputcsv(fields);
        file.close();
      }),
      // Like fputcsv(), this has each row in the file before it takes the next.
      'csv-stringify, by row': sized((rows, path) => {
        const descriptor = openSync(path, 'w');
        const stream = stringify();
        for (const fields of rows) {
          stream.write(fields);
          writeSync(descriptor, stream.read());
        }
        closeSync(descriptor);
      }),
      'csv-stringify, all at once': sized((rows, path) => writeFileSync(path, stringifyAll(rows))),
    },
  },
  writeRecords: {
    input: () =>
      Array.from({ length: ROWS }, (_, n) => Object.fromEntries(row(n).map((field, at) => [`c${at}`, field]))),
    units: ROWS,
    contenders: {
      ours: sized((records, path) => {
        const file = new SplFileObject(path, 'w');
        file.writeRecords(records);
        file.close();
      }),
      'csv-stringify, all at once': sized((records, path) =>
        writeFileSync(path, stringifyAll(records, { header: true })),
      ),
    },
  },
};
