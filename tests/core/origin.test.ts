import { readFileSync } from 'node:fs';
import { Exception, RuntimeException, ValueError } from 'spl-iterators';

class Own extends RuntimeException {}

test.each([Exception, RuntimeException, ValueError, Own])(
  '%p knows where it was made',
  (Class: new (message: string) => Exception | ValueError) => {
    const error = new Class('quoting\n    at other (/other.js:1:1)'); // here
    expect(error.getFile()).toBe(__filename);
    expect(readFileSync(__filename, 'utf8').split('\n')[error.getLine() - 1]).toMatch(/here$/);
  },
);

test.each([
  ['Exception\n    at /a (b)/c.js:3:4', '/a (b)/c.js', 3],
  ['Exception\n    at new Map (<anonymous>)\n    at run (/a (b)/c.js:3:4)', '/a (b)/c.js', 3],
  ['Exception\n    at async file:///C:/a%20b.mjs:3:4', 'C:/a b.mjs', 3],
  ['run@https://example.test/@scope/a.js:3:4\n', 'https://example.test/@scope/a.js', 3],
  [undefined, '', 0],
])('the trace %j is read', (stack, file, line) => {
  const error = Object.assign(new Exception(), { stack });
  expect([error.getFile(), error.getLine()]).toEqual([file, line]);
});
