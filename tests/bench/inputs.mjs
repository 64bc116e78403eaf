// The same inputs for every contender. workloads.php builds its own in the same way.

export const integers = (length) => Array.from({ length }, (_, index) => index);

/** A million leaves, ten to an array, six levels deep. */
export function tree(depth = 6) {
  return Array.from({ length: 10 }, (_, index) => (depth > 1 ? tree(depth - 1) : index));
}

/** The length of each file that is read. */
export const FILE_ROWS = 50_000;

export function csv(rows) {
  return integers(rows)
    .map((n) => `${n},"Item ${n}, size ${n % 9}",${(n % 997) / 4},"a ""quoted"" word",plain text\n`)
    .join('');
}

export function plainCsv(rows) {
  return integers(rows)
    .map(
      (n) => `${n},name${n % 1000},${(n % 997) / 4},2024-03-${10 + (n % 19)},user${n}@example.com,${n % 7},open,EUR\n`,
    )
    .join('');
}

export function log(lines) {
  return integers(lines)
    .map((n) => `2024-03-10T12:00:${10 + (n % 50)}Z INFO request ${n} for /items/${n % 997} took ${n % 89} ms\n`)
    .join('');
}

// Sums are kept to 30 bits, so that no contender pays for floating point.
export const add = (sum, n) => (sum + n) & 0x3fffffff;
