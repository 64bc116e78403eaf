import fs from 'node:fs';
import { SplFileObject } from 'spl-iterators/fs';
import { inTree } from '../../support/trees';

describe.each(['r', 'a'])('without statx, in the mode %s', (mode) => {
  const OLD = 'line\n'.repeat(5000);
  let changes: number;

  beforeEach(() => {
    changes = 0;
    for (const call of ['statSync', 'fstatSync'] as const) {
      const real = fs[call] as (...args: unknown[]) => fs.Stats | undefined;
      jest.spyOn(fs, call).mockImplementation(((...args: unknown[]) => {
        const status = real(...args);
        // Every file has one inode number, as if it had been reused.
        const times = { birthtimeMs: changes, ctimeMs: changes, birthtimeNs: BigInt(changes) };
        return status && Object.assign(status, times, { ino: 1 });
      }) as never);
    }
  });
  afterEach(() => jest.restoreAllMocks());

  const useAfter = (change: () => void) =>
    inTree([['log', OLD]], () => {
      const file = new SplFileObject('log', mode);
      file.fseek(OLD.length);
      file.close();
      change();
      changes++;
      try {
        if (mode === 'r') return file.fgets();
        file.fwrite('!');
        return fs.readFileSync('log', 'utf8').slice(OLD.length, -1);
      } finally {
        file.close();
      }
    });

  it('a log that has grown is the same file', () =>
    expect(useAfter(() => fs.appendFileSync('log', 'more\n'))).toBe('more\n'));

  it.each([
    ['another start', `X${OLD}`],
    ['the same start', `${OLD.slice(0, -5)}other lines\n`],
    ['less in it', OLD.slice(0, -5)],
  ])('a new file with %s is not', (_, content) =>
    expect(() => useAfter(() => (fs.unlinkSync('log'), fs.writeFileSync('log', content)))).toThrow('replaced'),
  );
});
