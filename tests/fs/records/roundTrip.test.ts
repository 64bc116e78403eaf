// Records that are read and written again, or added to a file.

import { readFileSync } from 'node:fs';
import { UnexpectedValueException, ValueError } from 'spl-iterators';
import { SplFileObject } from 'spl-iterators/fs';
import { fileOf } from '../../support/files';
import { inTree } from '../../support/trees';

/** The text of a file after the records have been written to it. */
function textAfter(before: string, mode: string, records: any, options?: any): string {
  return inTree([['f', before]], () => {
    new SplFileObject('f', mode).writeRecords(records, options);
    return readFileSync('f', 'utf8');
  });
}

describe('the guard against formulas', () => {
  const readBack = (value: string) =>
    fileOf(textAfter('', 'w', [{ a: 'x', value }]))
      .readRecords()
      .toArray()[0].value;

  it.each(
    "-2,56|-1,234.50|-1.234,50|-1 234,50|-1\u00a0234|-1'234.50|-$4.50|+€4|- 4.50|-5%|-0,5 %|-12,00 €|-4.50 EUR|-EUR 4.50|-R$ 4,50|-12 zł|-,5|-1.5e-3|-|--".split(
      '|',
    ),
  )('leaves %j alone', (value) => expect(readBack(value)).toBe(value));

  it.each(
    '-1+1;-2*3;+1-555-0100;-1/2;-5%+1;-2^2;-1&1;-(4);-A1;-$A$1;-R$4;-EUR4;-$4:$5;-1,A1;-1 A1;-PI();--1;=5;@5;\t5;-1\n=1;-2|x!A1'.split(
      ';',
    ),
  )('guards %j', (value) => expect(readBack(value)).toBe(`'${value}`));
});

describe('a header that could pass for data or a title', () => {
  it.each([{ '5%': '3%', '10%': '4%' }, { $4: '$5' }, { '5 May': '6 May', b: 'x' }])('reads back from %j', (record) =>
    expect(
      fileOf(textAfter('', 'w', [record, record]))
        .readRecords()
        .toArray(),
    ).toEqual([record, record]),
  );

  it('stays quoted in a copy', () =>
    expect(textAfter('', 'w', fileOf('"2","1"\n3,4\n').readRecords())).toBe('"2","1"\n3,4\n'));
});

describe('the order of the columns', () => {
  it('takes in a column that starts late, by the advice of the refusal', () => {
    const records = fileOf('a,b\nx,1\ny,2\nz,3,late\n').readRecords({ extraFields: 'keep' });
    expect(() => textAfter('', 'w', records)).toThrow(/loop over the source once/);
    records.toArray();
    expect(textAfter('', 'w', records, { header: records.getHeader() })).toBe('"a","b",""\nx,1,\ny,2,\nz,3,late\n');
  });

  it.each(['country,2021,2020\nPeru,1,2\n', 'country,2021,2020\n'])('is that of the file %j', (text) =>
    expect(textAfter('', 'w', fileOf(text).readRecords())).toBe(text),
  );

  it("is that of any source's getHeader(), for the names that the records have", () => {
    const source = Object.assign([{ 1: 'x', b: 'y', added: 'z' }], { getHeader: () => ['b', 'dropped', '1'] });
    expect(textAfter('', 'w', source)).toBe('b,1,added\ny,x,z\n');
  });

  it('passes over a getHeader() that means something else', () => {
    expect(textAfter('', 'w', Object.assign([{ a: 1 }], { getHeader: () => 'text/csv' }))).toBe('a\n1\n');
  });
});

describe.each(['a', 'a+'])('adding in mode %s', (mode) => {
  const added = (before: string, records: object[], options = {}) =>
    textAfter(before, mode, records, { writeHeader: false, ...options }).slice(before.length);

  it.each([
    ['country,2020\nPeru,1\n', 'Chile,2\n'],
    ['\ufeffcountry;note;2020\r\nPeru;a;1\r\n', 'Chile;;2\n'],
    ['Population by year\n\ncountry,2020\nPeru,1\n', 'Chile,2\n'],
    ['country,2020', '\nChile,2\n'],
  ])('puts the values under their names in %j', (before, expected) =>
    expect(added(before, [{ country: 'Chile', 2020: 2 }])).toBe(expected),
  );

  it('finds a header that looks like data', () => expect(added('2,1\n5,6\n', [{ 1: 'b', 2: 'a' }])).toBe('a,b\n'));

  it('takes any name of the file in a later record', () =>
    expect(added('a,b\n', [{ b: 1 }, new Map([['a', 2]])])).toBe('"",1\n2,\n'));

  it('writes only the columns that the header option picks', () =>
    expect(added('a,b,c\n', [{ a: 1, b: 2, c: 3 }], { header: ['c', 'a'] })).toBe('1,,3\n'));

  it.each(['Peru,1\n', 'a,B\n'])("keeps the records' order under %j", (before) =>
    expect(added(before, [{ a: 'x', b: 'y' }])).toBe('x,y\n'),
  );

  it('refuses to put a value under the wrong name, and its advice works', () => {
    const records = [{ b: 2, A: 1 }];
    expect(() => added('a,b\n', records)).toThrow(UnexpectedValueException);
    expect(added('a,b\n', records, { header: ['A', 'b'] })).toBe('1,2\n');
  });

  it('reads the header of its own file after the working directory has changed', () =>
    inTree(
      [
        ['f', 'b,a'],
        ['other', [['f', 'a,b\n']]],
      ],
      () => {
        const file = new SplFileObject('f', mode);
        process.chdir('other');
        file.writeRecords([{ a: 1, b: 2 }], { writeHeader: false });
        expect(readFileSync('../f', 'utf8')).toBe('b,a\n2,1\n');
      },
    ));

  it('goes on with the table that it has just written', () =>
    inTree([['f', 'a,b\n1,2\n\n']], () => {
      const file = new SplFileObject('f', mode);
      file.writeRecords([{ b: 3, a: 4 }]);
      file.writeRecords([{ a: 6, b: 5 }], { writeHeader: false });
      expect(readFileSync('f', 'utf8')).toBe('a,b\n1,2\n\nb,a\n3,4\n5,6\n');
    }));

  it("keeps the file's separator for a record with a further name", () =>
    expect(added('a;b\n1;2\n', [{ a: 1, b: 2, c: 3 }])).toBe('1;2;3\n'));

  it('takes a final CR for a line end', () => expect(added('a\r1\r', [{ a: 2 }])).toBe('2\n'));
});

it.each([1, 20_000])('keeps the %p records before one that cannot be encoded', (count) =>
  inTree([], () => {
    const records = [...Array.from({ length: count }, () => ({ city: 'Rome' })), { city: 'Łódź' }, { city: 'Oslo' }];
    expect(() => new SplFileObject('f', 'w', { encoding: 'windows-1252' }).writeRecords(records)).toThrow(ValueError);
    expect(readFileSync('f', 'latin1')).toBe(`city\n${'Rome\n'.repeat(count)}`);
  }),
);
