import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compiler';

const modules = Object.fromEntries(
  ['inference', 'async', 'options', 'subclasses'].map((name) => [
    name,
    readFileSync(join(__dirname, `${name}.ts`), 'utf8'),
  ]),
);

test.each([{}, { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }])(
  'the built declarations give the expected types, under strict and %j',
  (flags) => expect(typeErrors(modules, flags)).toEqual([]),
);
