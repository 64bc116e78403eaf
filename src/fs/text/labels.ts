// Finds the codec for the name of an encoding.

// Jest's jsdom environment has no global `TextDecoder`.
import { TextDecoder } from 'node:util';
import { mustBe } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { orFalse } from '../paths/paths';
import type { Codec } from './Codec';
import { LegacyCodec } from './LegacyCodec';
import { UTF_16BE, UTF_16LE, UTF_8 } from './unicode';

/** The names of UTF-8 with a byte-order mark, in the form of {@link ALIASES}. */
const MARKED = ['utf8sig', 'utf8bom'];

/** Names that people type and WHATWG lacks, without their punctuation, and with `cp` for any code page. */
const ALIASES: Record<string, string[]> = {
  'utf-8': [...MARKED, 'utf8mb4', 'cp65001'],
  'utf-16le': ['utf16', 'utf16le', 'ucs2', 'ucs2le', 'cp1200'],
  'utf-16be': ['utf16be', 'ucs2be', 'cp1201'],
  shift_jis: ['shiftjis', 'cp932'],
  'euc-jp': ['eucjp'],
  'euc-kr': ['euckr', 'uhc', 'cp949'],
  gbk: ['euccn', 'cp936'],
  big5: ['big5hkscs', 'cp950'],
  'windows-874': ['tis620', 'cp874'],
  'iso-8859-15': ['latin9'],
  'iso-8859-16': ['iso885916', 'latin10'],
  'koi8-r': ['koi8r'],
  'koi8-u': ['koi8u'],
  macintosh: ['macroman'],
  'x-mac-cyrillic': ['maccyrillic'],
  ibm437: ['cp437'],
  ibm850: ['cp850'],
};

const codecs = new Map([UTF_8, UTF_16LE, UTF_16BE].map((codec) => [codec.name, codec]));

function plainName(label: string): string {
  return label
    .toLowerCase()
    .replace(/[-_\s]/g, '')
    .replace(/^(windows|win|ms|ibm)(?=\d+$)/, 'cp');
}

/** Whether the label asks for a byte-order mark to be written. */
export function asksForBom(label: string): boolean {
  return MARKED.includes(plainName(label));
}

function canonicalName(label: string): string | false {
  const standard = (name: string): string | false => orFalse(() => new TextDecoder(name).encoding);
  const plain = plainName(label);
  return standard(label) || (Object.keys(ALIASES).find((name) => ALIASES[name].includes(plain)) ?? standard(plain));
}

/** The codec for the `encoding` option. */
export function codecFor(label: string, caller = 'SplFileObject'): Codec {
  const name = typeof label === 'string' && canonicalName(label);
  // ISO-2022-JP has shift states, so it cannot be read from the middle.
  if (!name || name === 'iso-2022-jp') {
    throw new ValueError(mustBe(`${caller}: encoding`, 'a label such as "utf-8", "utf-16le" or "windows-1252"', label));
  }
  if (!codecs.has(name)) codecs.set(name, new LegacyCodec(name));
  return codecs.get(name)!;
}

/** Like {@link codecFor}, and loads the tables of an old encoding now, so that no async reading or writing blocks for them. */
export function loadCodec(label: string, caller: string): void {
  const codec = codecFor(label, caller);
  codec.decodeStart(Buffer.from([0xc4, 0xc4]));
  codec.encode('a', '');
}
