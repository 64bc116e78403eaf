import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compiler';

test('types are inferred as inference.ts says, from the built declarations', () => {
  expect(typeErrors({ inference: readFileSync(join(__dirname, 'inference.ts'), 'utf8') })).toEqual([]);
});
