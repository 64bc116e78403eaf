import * as spl from 'spl-iterators';
import * as twin from 'spl-iterators/async';
import * as fs from 'spl-iterators/fs';
import { typeErrors } from '../support/compiler';

/** The paths of the numbers that a module or a class holds, inherited ones included. */
function constantsOf(holder: any, path: string): string[] {
  const paths: string[] = [];
  for (const name in holder) {
    if (typeof holder[name] === 'number' && name === name.toUpperCase()) paths.push(`${path}.${name}`);
    else if (typeof holder[name] === 'function') paths.push(...constantsOf(holder[name], `${path}.${name}`));
  }
  return paths;
}

test.each([
  ['spl-iterators', spl, 'entry.SORT_STRING'],
  ['spl-iterators/fs', fs, 'entry.SplTempFileObject.READ_AHEAD'],
  ['spl-iterators/async', twin, 'entry.AsyncCachingIterator.FULL_CACHE'],
])('a variable that starts as a constant of %s takes other flags', (specifier, entry, sample) => {
  const constants = constantsOf(entry, 'entry');
  expect(constants).toContain(sample);
  const lines = constants.map((path) => {
    const name = path.replaceAll('.', '_');
    // The constant keeps its literal type too, from which element types are inferred.
    return `let ${name} = ${path}; ${name} = ${name} | 1; const ${name}_: number extends typeof ${path} ? never : 1 = 1;`;
  });
  const errors = typeErrors({ constants: [`import * as entry from '${specifier}';`, ...lines].join('\n') });
  expect(errors.map((error) => constants[Number(/\((\d+),/.exec(error)![1]) - 2] ?? error)).toEqual([]);
});
