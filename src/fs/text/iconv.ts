import type * as Iconv from 'iconv-lite';

/**
 * Loads iconv-lite, which few programs need. Only `require` is at once lazy, synchronous and followed by bundlers, so
 * rollup.config.mjs gives the ES build a substitute that can call it.
 */
export function loadIconv(): typeof Iconv {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('iconv-lite') as typeof Iconv;
}
