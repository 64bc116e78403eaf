import { execFileSync } from 'node:child_process';
import { SplFileObject } from 'spl-iterators/fs';
import { codecFor } from '../../../src/fs/text/labels';
import { ROOT } from '../../support/processes';
import { inTree } from '../../support/trees';

function withFile<T>(content: string | Uint8Array, action: (file: SplFileObject) => T, encoding?: string): T {
  return inTree([['data.txt', content]], () => {
    const file = new SplFileObject('data.txt', 'r', { encoding });
    try {
      return action(file);
    } finally {
      file.close();
    }
  });
}
const whole = (file: SplFileObject) => file.toArray().join('');
const encode = (text: string, label: string) => Buffer.from(codecFor(label).encode(text, 'data.txt'));

describe('the WHATWG indexes', () => {
  const SINGLE_BYTE = [
    ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'windows-874'],
    ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
    ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((page) => `windows-125${page}`),
  ];
  const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const product = (...places: number[][]) =>
    places.reduce((codes, bytes) => codes.flatMap((code) => bytes.map((byte) => [...code, byte])), [[]] as number[][]);
  const singles = product(range(0, 255));
  const pairs = [...singles, ...product(range(0x80, 0xff), range(0x30, 0xff))];
  const digits = range(0x30, 0x39);
  const fours = product([0x81, 0x82, 0x83, 0x84, 0x90, 0xe3], digits, range(0x81, 0xfe), digits);
  const CODES: Record<string, number[][]> = {
    ...Object.fromEntries(SINGLE_BYTE.map((name) => [name, singles])),
    big5: pairs,
    'euc-kr': pairs,
    shift_jis: pairs,
    gbk: pairs,
    gb18030: [...pairs, ...fours],
    'euc-jp': [...pairs, ...product([0x8f], range(0xa0, 0xff), range(0xa0, 0xff))],
  };

  // The oracle is an ES module, so it runs in a process of its own.
  const ORACLE = `
    import { readFileSync } from 'node:fs';
    import { TextDecoder } from '@exodus/bytes/encoding.js';
    Error.stackTraceLimit = 0;
    console.log(JSON.stringify(Object.entries(JSON.parse(readFileSync(0, 'utf8'))).map(([name, codes]) => {
      const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
      return codes.map((code) => { try { return decoder.decode(Uint8Array.from(code)); } catch { return null; } });
    })));`;

  it('are followed in every code of one or two bytes, and in longer ones', () => {
    const options = { cwd: ROOT, input: JSON.stringify(CODES), maxBuffer: 2 ** 26 };
    const answers = JSON.parse(`${execFileSync(process.execPath, ['--input-type=module', '-e', ORACLE], options)}`);
    const differences = Object.entries(CODES).flatMap(([name, codes], which) => {
      const codec = codecFor(name);
      return codes.flatMap((code, index) => {
        const bytes = Buffer.from(code);
        const [text, length] = codec.decodeStart(bytes);
        const [ours, theirs] = [length === code.length ? text : null, answers[which][index]];
        return ours === theirs ? [] : [`${name} ${bytes.toString('hex')}: ${escape(`${ours} ${theirs}`)}`];
      });
    });
    expect(differences).toEqual([]);
  });

  it.each(SINGLE_BYTE)('can be written in %s', (name) => {
    const bytes = Buffer.from(range(0, 255).filter((byte) => codecFor(name).decodeStart(Buffer.of(byte))[1]));
    expect(encode(codecFor(name).decodeStart(bytes)[0], name)).toEqual(bytes);
  });
});

test.each([
  ['windows-949', '8c63', '똠'],
  ['cp949', '8c63', '똠'],
  ['CP932', '8740', '①'],
  ['cp936', 'a6d9', '\ufe10'],
  ['cp950', 'a440', '一'],
  ['cp1252', '80', '€'],
  ['Win-1251', 'ff', 'я'],
  ['latin1', '80e9', '€é'],
  ['latin-1', '80e9', '€é'],
  ['cp850', '82', 'é'],
  ['utf8', 'c3a9', 'é'],
  ['utf16le', 'e900', 'é'],
  ['ucs2', 'e900', 'é'],
  ['UTF_16_BE', '00e9', 'é'],
])('the label %s reads and writes %s as %s', (label, hex, text) => {
  expect([withFile(Buffer.from(hex, 'hex'), whole, label), encode(text, label).toString('hex')]).toEqual([text, hex]);
});

test.each([
  ['windows-1252', 'a?я', 'U+044F'],
  ['shift_jis', '¥', 'U+00A5'],
  ['big5', '😀', 'U+1F600'],
  ['utf-8', 'a\ud800', 'U+D800'],
  ['utf-16be', '\udc00', 'U+DC00'],
])('%s refuses to write %j', (label, text, code) => expect(() => encode(text, label)).toThrow(code));

test('an invalid code is an error at its line', () =>
  expect(() => withFile(Buffer.from('610a81200a620a630a', 'hex'), whole, 'cp949')).toThrow(/line 2.*not valid euc-kr/));

test.each([
  ['utf-8', 'пр€😀a'],
  ['utf-16le', '上😀aਊ'],
  ['utf-16be', '上😀aਊ'],
  ['shift_jis', `表ｱa${'＝'.repeat(120)}`],
  ['euc-jp', 'あｱ丂a'],
  ['euc-kr', '똠가a'],
  ['big5', '功一a'],
  ['gb18030', '1😀2中ß3'],
])('a seek into a character of %s goes on from the next', (label, line) => {
  const characters = [...`${line}\n`];
  const starts = characters.map((_, index) => encode(characters.slice(0, index).join(''), label).length);
  const bytes = encode(`${line}\nlast\n`, label);
  const seekEverywhere = (file: SplFileObject) => {
    for (let offset = 0; offset <= starts.at(-1)!; offset++) {
      file.fseek(offset);
      const rest = characters.filter((_, index) => starts[index] >= offset).join('');
      expect([file.fgets(), file.fgets(), file.ftell()]).toEqual([rest, 'last\n', bytes.length]);
    }
  };
  withFile(bytes, seekEverywhere, label);
});

test('a seek does not pass over invalid bytes', () =>
  withFile(Buffer.from('ab\xa9\xa9 and more\n', 'latin1'), (file) =>
    expect(() => (file.fseek(3), file.fgets())).toThrow(/byte 3.*not valid/),
  ));

describe('without a byte-order mark', () => {
  const TEXTS = [
    'a',
    'ab',
    'a\n',
    'id,名前',
    'id,名前\r\n1,太郎\r\n',
    '你好\n',
    '上海\n',
    '你好,你好',
    'привет',
    '名\n前',
  ];

  it.each([...TEXTS, '你好你好\n'.repeat(500)])('UTF-16 is refused: %#', (text) => {
    for (const label of ['utf-16le', 'utf-16be']) {
      expect(() => withFile(encode(text, label), (file) => file.fgets())).toThrow(`encoding: '${label}'`);
      expect(withFile(encode(text, label), whole, label)).toBe(text);
    }
  });

  it.each([
    ...['\0', '\0\0', 'a\0b', 'a\0b\n', 'ab\0c\n', 'a,\0,b\n', 'a,\0,bc\n', 'hello\0world\n', 'ab\0\ncde\n'],
    ...['one.txt\0two.txt\0', 'é\0ü\n', 'a\x01b\x01c\n', `log\n${'\0'.repeat(99)}\n`],
  ])('the UTF-8 %j is read', (text) => expect(withFile(text, whole)).toBe(text));
});
