// The rules by which `readRecords()` finds a table, and the advice that it gives where it cannot.

import fc from 'fast-check';
import { SplTempFileObject } from 'spl-iterators/fs';
import { fileOf } from '../../support/files';
import { runScript } from '../../support/processes';
import { errorOf } from '../../support/sources';

const recordsOf = (text: string, options?: object) => fileOf(text).readRecords(options);

/** The header and the records in one string: `a~b / 1~2`. */
function tableOf(text: string, options?: object): string {
  const records = recordsOf(text, options);
  const all = records.toArray();
  const names = records.getHeader();
  return [names, ...all.map((record) => names.map((name) => record[name]))].map((row) => row.join('~')).join(' / ');
}

/** The options that a message names first. A list of names becomes A, B, … */
function adviceIn(message: string): object {
  const list = /pass a list of (\d+) names as \{ header \}(?: with \{ skipLines: (\d+) \})?/.exec(message);
  if (list) return { header: [...'ABCDEF'].slice(0, Number(list[1])), skipLines: Number(list[2] ?? 0) };
  const [, name, value] = /pass \{ (\w+): (.+?) \}/.exec(message)!;
  return { [name]: JSON.parse(value.replace(/^'(.*)'$/, '"$1"')) };
}

/** Follows each refusal's advice, and gives the options that it came to with the table. */
function advised(text: string, options: object = {}): [object, string] {
  try {
    return [options, tableOf(text, options)];
  } catch (error: any) {
    if (error.name !== 'UnexpectedValueException') throw error;
    const next = { ...options, ...adviceIn(error.message) };
    expect(next).not.toEqual(options);
    return advised(text, next);
  }
}

describe('without options', () => {
  it.each([
    // One column
    ['port\nBari\nCork\nHull, England\n', 'port / Bari / Cork / Hull, England'],
    ['tags\nold\nold|new\nnew|big\nbig\nnew\n', 'tags / old / old|new / new|big / big / new'],
    // Titles, comments and footers
    ['Ledger\nday,sum\n2030-01-05,3\nEnd\nThanks\n', 'day~sum / 2030-01-05~3 / End~ / Thanks~'],
    ['Ledger\nday;sum\nMon;3\nEnd\nThanks, bye\n', 'day~sum / Mon~3 / End~ / Thanks, bye~'],
    ['a;b\n{if x, y}\n1;2\n{end}\t\n', 'a~b / {if x, y}~ / 1~2 / {end}\t~'],
    ['# one, two\n# three, four\n# five, six\na\tb\n1\t2\n', 'a~b / 1~2'],
    ['# Made by us, today\na,b\nx,y\n', 'a~b / x~y'],
    ['# A run\n# x, y\n1, 2\n', '# x~y / 1~2'],
    ['#,name\nx,y\n', '#~name / x~y'],
    [`${'# a remark, and more\n'.repeat(260)}a,b\n1,2\n`, 'a~b / 1~2'],
    ['Account:,7\nday,text,sum\nMon,tea,3\n', 'day~text~sum / Mon~tea~3'],
    ['Run 7,by Al, today\nx,y\n1,2\n', 'x~y / 1~2'],
    // Line ends
    ['a,b\rx,y\rz,w\n', 'a~b / x~y / z~w'],
    ['a,b\r"x\ny","1\r2"\rz,w\r\n', 'a~b / x\ny~1\r2 / z~w'],
    ['a\r,b\nx\r,y\n', 'a~b / x\r~y'],
    ['"a\rb",c\nx\ry,z\n', 'a\rb~c / x\ry~z'],
    // Names
    ['n,n,n_2,n\n1,2,3,4\n', 'n~n_3~n_2~n_4 / 1~2~3~4'],
    [',a,,b,,\n1,2,3,4,5,\n', '~a~_2~b~_3 / 1~2~3~4~5'],
    [',port\nAl,Bari\nBo,Cork\n', '~port / Al~Bari / Bo~Cork'],
    ['a,b,c,\nr,s,t,u\nv,w,x,y\n', 'a~b~c~ / r~s~t~u / v~w~x~y'],
    ['"x","y"\n"r1",1,2\n"r2",3,4\n', '~x~y / r1~1~2 / r2~3~4'],
    ['land,Jan-30,25%,0-4\nx,1,2,3\n', 'land~Jan-30~25%~0-4 / x~1~2~3'],
    ['id,1,2\n1,5,6\n2,7,8\n3,9,0\n', 'id~1~2 / 1~5~6 / 2~7~8 / 3~9~0'],
  ])('reads %j', (text, table) => expect(tableOf(text)).toBe(table));

  it('keeps a late value under a blank at the end of the header', () => {
    const records = recordsOf(`a,b,\n${'1,2,\n'.repeat(200)}3,4,late\n`);
    expect(records.toArray().slice(-2)).toEqual([
      { a: '1', b: '2' },
      { a: '3', b: '4', '': 'late' },
    ]);
    expect(records.getHeader()).toEqual(['a', 'b', '']);
  });

  it.each(
    (
      '2030-01-05T10:00:00Z|2030-01-05 10:00:00.5+01:00|05-Jan-2030|Jan 5, 2030|Sat, 5 January 2030 10:00 GMT|' +
      '5th May 2030|9:30 PM|2030-Q1|$4.50|-£1,200.00|(4.50)|4,50 €|R$ 4,50|12.00 USD|12%|-0,5 %|1.5e+00|2E-3|.5|' +
      "1'200|0x1F|12 kg"
    ).split('|'),
  )('takes a first row with %j for data', (value) =>
    expect(advised(`x\t${value}\ny\t${value}\n`, { separator: '\t' })[1]).toBe(`A~B / x~${value} / y~${value}`),
  );

  it.each(['https://example.com/a', 'al@example.com', 'AB-1234', '1999', 'true', 'OK'])(
    'takes a column that has only the likes of %j for data',
    (value) => expect(() => tableOf([...'wxyz'].map((key) => `${key},${value}\n`).join(''))).toThrow(/looks like data/),
  );

  it('loses no row of one column, whichever values have a comma', () => {
    const value = fc.constantFrom('Bari', 'Cork', 'Hull, England', 'Ely, Cambs, England');
    fc.assert(
      fc.property(fc.array(value), (values) => {
        expect(advised(['port', ...values].join('\n'))[1]).toBe(['port', ...values].join(' / '));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('the advice of a refusal', () => {
  const AB = { header: ['A', 'B'], skipLines: 0 };

  it.each<[string, object, string]>([
    ['a,b;c\nx,y;z\n', { separator: ',' }, 'a~b;c / x~y;z'],
    ['tags\nold\nnew\nold|new\nbig|old\n', { header: 1 }, 'tags / old / new / old|new / big|old'],
    ['Who,,What,\nid,a,b,c\n1,x,2,y\n', { header: 2 }, 'id~a~b~c / 1~x~2~y'],
    ['Stock\na,b\nx,y\nEnd\nThanks\n', { header: 1 }, 'Stock / a,b / x,y / End / Thanks'],
    ['1,x\n2,y\n', AB, 'A~B / 1~x / 2~y'],
    ['# A run\n\n1,2\n3,4\n', { ...AB, skipLines: 2 }, 'A~B / 1~2 / 3~4'],
    ['Up,Up\nIn,In\nOn,On\nBy,By\n', AB, 'A~B / Up~Up / In~In / On~On / By~By'],
    ['m,m\nlow,high\n1,2\n', { ...AB, skipLines: 2 }, 'A~B / 1~2'],
    ['a,b,c1\na,b,1\nx,y,z\n', { header: [...'ABC'], skipLines: 2 }, 'A~B~C / x~y~z'],
    ['a,b\n,kg\nx,1\n', { notes: 'skip' }, 'a~b / x~1'],
    ['a,b,c\nx,y,1\nTotal,,1\n', { notes: 'skip' }, 'a~b~c / x~y~1'],
    ['a,b\n1,2\n3,4\n5,6,7\n', { extraFields: 'keep' }, 'a~b~ / 1~2~ / 3~4~ / 5~6~7'],
    ["a,b\n1,'x'\n2,'y'\n3,'y,z'\n", { enclosure: "'" }, 'a~b / 1~x / 2~y / 3~y,z'],
    ['a,b\n1,"Al \\"Red\\" Lee"\n2,"x, \\\\ \\y"\n', { escape: '\\' }, 'a~b / 1~Al "Red" Lee / 2~x, \\ \\y'],
    ['a,b\n1,"5\\""\n', { escape: '\\' }, 'a~b / 1~5"'],
    ['a,b\n1,x\n2,y\n3,"5\\", long"\n', { escape: '\\' }, 'a~b / 1~x / 2~y / 3~5", long'],
    ['a,b\n1,"x, y"\n2,"Al "Red" Lee, Jr"\n', { strayQuotes: 'keep' }, 'a~b / 1~x, y / 2~Al "Red" Lee, Jr'],
    ['a,b\nx,1\n"5" nail,"x, y"\n', { strayQuotes: 'keep' }, 'a~b / x~1 / "5" nail~x, y'],
    ['a,b\n1,"open\n2,"x\ny"\n3,"end\n', { strayQuotes: 'keep' }, 'a~b / 1~"open / 2~x\ny / 3~"end'],
    ['1,"x\\"y"\n2,z\n', { ...AB, escape: '\\' }, 'A~B / 1~x"y / 2~z'],
  ])('reads %j', (text, options, table) => expect(advised(text)).toEqual([options, table]));

  it('reads a long file with a quote that is never closed', () => {
    expect(recordsOf(`a,b\n1,"x\n${'2,y\n'.repeat(20_000)}`, { strayQuotes: 'keep' }).toArray()).toHaveLength(20_001);
  });

  it('names the line where a quote opened, not that of its row', () => {
    expect(() => tableOf('a,b\nx,y\n"1\n2","3\n4\n')).toThrow(/line 4: a quote is never closed/);
  });
});

describe('sizes', () => {
  it.each(['""', '\\"'])('reads a value with 10,000 quotes written as %s', (quote) => {
    const [record] = recordsOf(`a,b\n"${`x${quote}`.repeat(10_000)}",y\n`, { escape: quote === '""' ? '' : '\\' });
    expect(record).toEqual({ a: 'x"'.repeat(10_000), b: 'y' });
  });

  it('reads 80,000 quoted columns of one name', () => {
    expect(new Set(recordsOf(Array(80_000).fill('"n"').join()).getHeader()).size).toBe(80_000);
  });

  it('names the line of the open quote in a record of over 64 MiB', () => {
    expect(errorOf(() => tableOf(`a,b\n1,"${`${'x'.repeat(999)}\n`.repeat(70_000)}`))).toMatchObject({
      name: 'OverflowException',
      message: expect.stringMatching(/line 2:/),
    });
  });

  it.each([0, 1, 200])('refuses 60 MiB of commas after %i lines in a 256 MB heap', (count) => {
    const script = `
      try { new files.SplFileObject('php://stdin').readRecords().toArray(); } catch (error) { console.log(error.message); }`;
    expect(runScript(script, 256, { input: 'a,b\n'.repeat(count) + ','.repeat(60 * 2 ** 20) })).toMatch(
      `line ${count + 1}: a row has over 500000 fields`,
    );
  });
});

describe('the rows above a table', () => {
  it.each([
    ['#channel,size\n#main,12\ndev,many\nops,3\n', '#channel~size / #main~12 / dev~many / ops~3'],
    ['People\nBy year\ncountry,2020\nChile,19\nPeru,33\n', 'country~2020 / Chile~19 / Peru~33'],
    ['Sales\nregion,Jan 2024\nN,1\nS,3\n', 'region~Jan 2024 / N~1 / S~3'],
    ['tags\nnews\na|b\nc|d\nart\nfood\nsport\n', 'tags / news / a|b / c|d / art / food / sport'],
  ])('are told apart in %j', (text, table) => expect(tableOf(text)).toBe(table));

  it.each([
    ['Device,UV\nOperator,Kim\nx,y\n1,2\n3,4\n5,6\n', 'x~y / 1~2 / 3~4 / 5~6'],
    ['Account,1234\nx,y\n1,2\n3,4\n5,6\n', 'x~y / 1~2 / 3~4 / 5~6'],
    ['# Place: Oslo, Norway\n1,2\n3,4\n', 'A~B / 1~2 / 3~4'],
  ])('are not taken for the header in %j', (text, table) => expect(advised(text)[1]).toBe(table));
});

it('getHeader() leaves a loop over lines alone', () => {
  const file = new SplTempFileObject(-1);
  file.fwrite('a,b\n1,2\n');
  const lines: string[] = [];
  for (file.rewind(); !file.eof() && lines.length < 9; file.readRecords().getHeader()) lines.push(file.fgets());
  expect(lines).toEqual(['a,b\n', '1,2\n', '']);
});

it('advises on a header that has no name for the first column', () => {
  const text = 'a\tb\ng1\t1\t2\ng2\t3\t4\n';
  expect(() => tableOf(text)).toThrow(/lacks a name for the first column/);
  expect(tableOf(text, { separator: '\t', header: ['g', 'a', 'b'], skipLines: 1 })).toBe('g~a~b / g1~1~2 / g2~3~4');
});
