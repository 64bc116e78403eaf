import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compiler';

test.each(['inference.ts', 'async.ts'])('types are inferred as %s says, from the built declarations', (file) => {
  expect(typeErrors({ inference: readFileSync(join(__dirname, file), 'utf8') })).toEqual([]);
});
