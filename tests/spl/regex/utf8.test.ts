import { ArrayIterator, RegexIterator } from 'spl-iterators';

// Jest's jsdom environment has no TextEncoder.
test.each(['é', '€', '😀', '\ud800'])('a pattern without u sees the bytes of %j, with no TextEncoder', (text) => {
  const bytes = Array.from(Buffer.from(text), (byte) => `\\x${byte.toString(16)}`).join('');
  const { TextEncoder } = globalThis;
  Object.assign(globalThis, { TextEncoder: undefined });
  try {
    expect([...new RegexIterator(new ArrayIterator([text, 'ü']), `/^${bytes}$/`)]).toEqual([text]);
  } finally {
    Object.assign(globalThis, { TextEncoder });
  }
});
