import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import * as spl from 'spl-iterators';
import { SplFileObject, SplTempFileObject } from 'spl-iterators/fs';
import { runScript } from '../../support/processes';
import { errorOf, probe } from '../../support/sources';
import { inTree } from '../../support/trees';

const read = (text: string | Uint8Array, options?: any) =>
  inTree([['f.csv', text]], () => new SplFileObject('f.csv').readRecords(options).toArray());

function written(records: any, options?: any): string {
  return inTree([], () => (new SplFileObject('f', 'w').writeRecords(records, options), readFileSync('f', 'utf8')));
}

const TABLE = 'id,name,price\n1,"Tea, green",2\n2,Jam,3\n';
const RECORDS = [
  { id: '1', name: 'Tea, green', price: '2' },
  { id: '2', name: 'Jam', price: '3' },
];

describe('readRecords', () => {
  it.each<[string, string | Uint8Array]>([
    ['commas', TABLE],
    ['semicolons', 'id;name;price\r\n1;Tea, green;2\r\n2;Jam;3'],
    ['bars', 'id|name|price\r1|Tea, green|2\r2|Jam|3\r'],
    ['Unicode text', Buffer.from('\ufeffid\tname\tprice\r\n1\t"Tea, green"\t2\r\n2\tJam\t3\r\n', 'utf16le')],
    ['a sep= line', 'sep=:\nid:name:price\n1:Tea, green:2\n2:Jam:3\n'],
    ['a padded title', `Stock,,\n,,\n${TABLE}`],
    ['bare titles', `# Made: today\n# By: us\n${TABLE}`],
    ['a title with a comma', `Stock, March\n\n${TABLE}`],
    ['details that are set off', `Shop,North,\nDay,2030-01-31,\n,,\n${TABLE}`],
    ['many empty rows first', '\n'.repeat(300) + TABLE],
    ['empty rows', 'id,name,price\n\n1,"Tea, green",2\n  \n,,\n"","",""\n2,Jam,3\n,,\n'],
    ['a separator at each end', TABLE.replaceAll('\n', ',\n')],
    ['spaces', 'id , name, price\n1, "Tea, green", 2\n2, Jam, 3\n'],
    ['a code fence', `\`\`\`csv\n${TABLE}\`\`\`\n`],
  ])('reads %s', (_, text) => expect(read(text)).toEqual(RECORDS));

  it.each<[string, object[], object?]>([
    ['', []],
    ['a,b\n', []],
    ['Sum\n1,50\n', [{ Sum: '1,50' }], { header: 1 }],
    ['Stock\na,b\nx,1\n', [{ a: 'x', b: '1' }]],
    ['Bank;Giro\nOwner;J\nIn;EUR\n\na;b;c\nx;y;-5,00\n', [{ a: 'x', b: 'y', c: '-5,00' }]],
    ['a,b,c\n,kg,\nx,1,y\nTotal,1,\n', [{ a: 'x', b: '1', c: 'y' }], { notes: 'skip' }],
    ['a,b,c\nTotal,1,\n', [{ a: 'Total', b: '1', c: '' }], { notes: 'keep' }],
    [
      'a,b\n,n/a\nTotal,1\n',
      [
        { a: '', b: 'n/a' },
        { a: 'Total', b: '1' },
      ],
    ],
    [
      'a;b\n1;2,5\n2;3,5\n',
      [
        { a: '1', b: '2,5' },
        { a: '2', b: '3,5' },
      ],
    ],
    ['name\nSmith, J\nDoe\nRoe\n', [{ name: 'Smith, J' }, { name: 'Doe' }, { name: 'Roe' }]],
    [
      'a,b,c\nx\n, y ,\n',
      [
        { a: 'x', b: '', c: '' },
        { a: '', b: ' y ', c: '' },
      ],
    ],
    ['land,2030,2031\nx,5,6\n', [{ land: 'x', 2030: '5', 2031: '6' }]],
    [',a,b\n0,x,y\n', [{ '': '0', a: 'x', b: 'y' }]],
    ['a,b\n"x\n\ny",""""\n', [{ a: 'x\n\ny', b: '"' }]],
    ['1;2\n', [{ a: '1', b: '2' }], { header: ['a', 'b'] }],
    ['x,y,z\n1,2\n3,4\n', [{ 1: '3', 2: '4' }], { header: 2 }],
    ['a,b;c\n1,2;3\n', [{ 'a,b': '1,2', c: '3' }], { separator: ';' }],
    ['a\tb\n"5\t"x" y\n', [{ a: '"5', b: '"x" y' }], { enclosure: '' }],
  ])('reads %j', (text, records, options = {}) => expect(read(text, options)).toEqual(records));

  it('takes __proto__ for a name like any other', () => {
    expect(Object.entries(read('__proto__,b\nx,y\n')[0])).toEqual([
      ['__proto__', 'x'],
      ['b', 'y'],
    ]);
  });

  it.each<[string, RegExp, object?]>([
    ['a,b;c\n1,2;3\n', /line 1: the separator may be "," or ";".*\{ separator/],
    ['Who,,What,\nid,name,price,day\n1,x,2,y\n', /line 1: .* or line 2.*\{ header: 1 \}/],
    ['a,b\n,kg\nx,1\n', /line 2: this row looks like units.*notes/],
    ['a,b,c\nx,y,1\nTotal,,1\n', /line 3: this row looks like totals.*notes/],
    [`note\n${'x\n'.repeat(30)}\na,b\nc,d\n`, /line 1: .* or line 33/],
    ['a,b\nc,d\n\ne,f,g\nh,i,j\n', /line 1: .* or line 4/],
    ['tags\nred|blue\ngreen|black\n', /line 1: .* or line 2/],
    ['Sum\n1,50\n2,75\n', /line 1: .* or line 2.*header: 1/],
    ['Account:;DE1\n\nDay;Sum\n01.03.2030;5\n', /line 1: .* or line 3/],
    ['Sales, March\nname,price\ntea,2\n', /line 1: .* or line 2/],
    ['1,Tea\n2,Jam\n', /line 1: .* looks like data.*\{ header/],
    ['Title\n\nname\nx\n', /line 1: .* or line 3/],
    ['Day,2030-01-31\n\nname,price\nx,y\n', /line 1: .* or line 3/],
    ['name\nSmith, J\nDoe, K\n', /line 1: .* or line 2/],
    ['a,b\n"x\ny",1\nx,2\n1,2,3\n', /line 5: the row has 3 fields for 2 names.*separator/],
    ['a\tb\nx\t1\n"5\t2\ny\t3\n', /line 3: a quote is never closed.*enclosure/],
    ['a\tb\nx\t1\ny\t2\n"5" nail\t2\n', /line 4: text follows a closing quote.*enclosure/],
    ['a,b\n', /line 9: there are no names.*header/, { header: 9 }],
  ])('refuses %j', (text, message, options = {}) => {
    expect(errorOf(() => read(text, options))).toMatchObject({
      name: 'UnexpectedValueException',
      message: expect.stringMatching(message),
    });
  });

  it.each([
    ',',
    null,
    { delimiter: ';' },
    { separator: ';;' },
    { separator: 1 },
    { notes: true },
    { header: 0 },
    { header: [] },
    { header: ['a', 'a'] },
    { enclosure: 'ab' },
    { escape: 'ab' },
    { escape: ';', separator: ';' },
    { skipLines: -1 },
    { skipLines: 2, header: 2 },
    { strayQuotes: true },
    { extraFields: 'skip' },
  ])('refuses the options %j', (options) => expect(() => read('', options)).toThrow(/^SplFileObject.readRecords: /));

  it('starts again for each loop, whatever the flags, and can be counted', () =>
    inTree([['f', TABLE]], () => {
      const records = new SplFileObject('f').readCsv().readRecords();
      const counted = new spl.IterableIterator(records);
      expect([counted.count(), [...counted], [...records.keys()]]).toEqual([2, RECORDS, [0, 1]]);
    }));

  it('streams a pipe in a 32 MB heap, and refuses a second pass', () => {
    const script = `
      const records = new files.SplFileObject('php://stdin').readRecords();
      console.log(spl.iteratorCount(records));
      try { records.rewind(); } catch (error) { console.log(error.name); }`;
    expect(runScript(script, 32, { input: `a;b\n${'some text here;2\n'.repeat(2e6)}` })).toBe(
      '2000000\nRuntimeException\n',
    );
  });
});

describe('writeRecords', () => {
  it('writes what reads back', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 ,;|\t"\r\n=é😀'), maxLength: 4 });
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 3 }),
        fc.array(fc.array(text, { minLength: 3, maxLength: 3 })),
        fc.constantFrom(',', ';', '\t'),
        (width, rows, separator) => {
          const header = ['a', 'b, c', '__proto__'].slice(0, width);
          const records = rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
          const file = new SplTempFileObject();
          expect(file.writeRecords(records, { header, separator, escapeFormulas: false })).toBe(rows.length);
          expect(file.readRecords().toArray()).toEqual(records);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('marks a record that looks like totals', () => {
    const records = [{ a: 'Total', b: '', c: '1' }];
    expect(read(written(records))).toEqual(records);
  });

  it('keeps a spreadsheet from running text, in the header too', () => {
    const values = [
      '=1+1',
      '+a',
      '-1+1',
      '@x',
      '\tx',
      '\rx',
      '-1.5',
      '+1e3',
      -2,
      -Infinity,
      'a=b',
      { toString: () => '=x' },
    ];
    expect(written(values.map((value) => ({ '=h': value }))).split('\n')).toEqual([
      ...[
        "'=h",
        "'=1+1",
        "'+a",
        "'-1+1",
        "'@x",
        '"\'\tx"',
        '"\'\rx"',
        '-1.5',
        '+1e3',
        '-2',
        '-Infinity',
        'a=b',
        "'=x",
        '',
      ],
    ]);
    expect(written([{ a: '=1' }], { escapeFormulas: false })).toBe('a\n=1\n');
  });

  it('writes other values as text, and picks or leaves out columns', () => {
    const record = { a: 0.1 + 0.2, b: null, c: false, d: 5n, e: new Date(0) };
    expect(written([record, new Map([['b', 1]])])).toBe(
      'a,b,c,d,e\n0.30000000000000004,,false,5,1970-01-01T00:00:00.000Z\n,1,,,\n',
    );
    expect(written([record], { header: ['d', 'toString'], writeHeader: false, eol: '\r\n' })).toBe('5,\r\n');
    expect([written([]), written([], { header: ['a'] })]).toEqual(['', 'a\n']);
  });

  it.each<[unknown, RegExp]>([
    [{ a: 1, b: 2 }, /record 1 has the name "b".*header/],
    [{ a: [1] }, /"a" of record 1 has no text/],
    [{ a: new Date(NaN) }, /"a" of record 1 has no text/],
    [[1], /record 1 must be an object/],
  ])('refuses %p, after writing what came before, and closes the source', (record, message) =>
    inTree([], () => {
      const log = probe([{ a: 1 }, record, { a: 3 }]);
      expect(() => new SplFileObject('f', 'w').writeRecords(log.source as any)).toThrow(message);
      expect([readFileSync('f', 'utf8'), log.closes]).toEqual(['a\n1\n', 1]);
    }),
  );

  it.each([{ eol: ';' }, { separator: '"' }, { header: 'a' }, { writeHeader: 0 }, { formulas: false }])(
    'refuses the options %j',
    (options) => expect(() => written([], options)).toThrow(/^SplFileObject.writeRecords: /),
  );

  it.each(['a', 'a+'])('starts a new line when it adds to a file in mode %s', (mode) => {
    for (const before of ['a\n1', 'a\n1\n', '\ufeff']) {
      inTree([['f', before]], () => {
        new SplFileObject('f', mode).writeRecords([{ a: 2 }], { writeHeader: false });
        expect(readFileSync('f', 'utf8')).toBe(before.length > 1 ? 'a\n1\n2\n' : '\ufeff2\n');
      });
    }
  });

  it('needs names, and a file that can be written', () => {
    expect(() => written([{}])).toThrow(/must have names/);
    inTree([['f', '']], () =>
      expect(() => new SplFileObject('f').writeRecords([{ a: 1 }])).toThrow(spl.RuntimeException),
    );
  });
});
