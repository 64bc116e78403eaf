// Where the tables of iconv-lite depart from the WHATWG indexes. A code is a character's bytes, read as one number.

type Correction = [code: number, character: string];

/** Codes from `code` on, for the `count` characters from `first` on. */
const run = (code: number, first: number, count: number): Correction[] =>
  Array.from({ length: count }, (_, index) => [code + index, String.fromCharCode(first + index)]);

const paired = (codes: number[], characters: string): Correction[] =>
  codes.map((code, index) => [code, characters[index]]);

/** The characters that the library has wrong, or lacks, in the encoding `name`. */
export function correctionsOf(name: string): Correction[] {
  switch (name) {
    case 'koi8-u':
      return paired([0xae, 0xbe], 'ўЎ');
    case 'macintosh':
      return paired([0xbd, 0xdb, 0xf0], '\u03a9€\uf8ff');
    case 'x-mac-cyrillic':
      return paired([0xa2, 0xb6, 0xff], 'Ґґ€');
    case 'gbk':
    case 'gb18030':
      // The 2022 edition moved these out of the private use area.
      return [
        ...paired([0xa6d9, 0xa6da, 0xa6db], '\ufe10\ufe12\ufe11'),
        ...run(0xa6dc, 0xfe13, 4),
        ...paired([0xa6ec, 0xa6ed, 0xa6f3], '\ufe17\ufe18\ufe19'),
        ...paired([0xfe59, 0xfe61, 0xfe66, 0xfe67, 0xfe6d, 0xfe7e, 0xfe90, 0xfea0], '龴龵龶龷龸龹龺龻'),
        [0x8431a437, '\ufffd'],
      ];
    case 'shift_jis':
      // The last row of the characters that users define.
      return [...run(0xf940, 0xe69c, 63), ...run(0xf980, 0xe6db, 125)];
    default:
      return [];
  }
}
