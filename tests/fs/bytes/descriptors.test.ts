import { existsSync, readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import * as spl from 'spl-iterators';
import { SplFileObject } from 'spl-iterators/fs';
import { descriptorsOn } from '../../support/descriptors';
import { runScript } from '../../support/processes';
import { firstOf, restOf } from '../../support/sources';
import { inTree } from '../../support/trees';

const LINES = 40_000;
const withFile = (action: (file: SplFileObject) => void, mode = 'r') =>
  inTree([['f', 'old\n'.repeat(LINES)]], () => {
    const file = new SplFileObject('f', mode);
    file.setFlags(7);
    try {
      action(file);
    } finally {
      file.close();
    }
  });
const recreate = () => (unlinkSync('f'), writeFileSync('f', 'new\n'.repeat(LINES)));
const tally = (lines: string[]) => [lines.length, ...new Set(lines)];

/** Opens so many files that the pool has closed all it can of those before. */
function crowd() {
  writeFileSync('other', '');
  Array.from({ length: 300 }, () => new SplFileObject('other')).forEach((file) => file.close());
}

describe('a pass reads one file', () => {
  it.each<[string, () => void]>([
    ['removed', () => unlinkSync('f')],
    ['renamed', () => renameSync('f', 'g')],
    ['removed and made again', recreate],
  ])('that is %s in mid-loop, as does the next pass', (_, change) =>
    withFile((file) => {
      const lines: string[] = [];
      for (const line of file) {
        if (lines.push(line) > 1) continue;
        change();
        crowd();
      }
      expect(tally(lines)).toEqual([LINES, 'old']);
      expect(tally([...file])).toEqual([LINES, 'old']);
    }),
  );

  it('which is the one that was opened', () =>
    withFile((file) => {
      recreate();
      expect(tally([...file])).toEqual([LINES, 'old']);
      file.close();
      expect(tally([...file])).toEqual([LINES, 'new']);
    }));

  it('or throws, even if the next file has its inode and was born in the same instant', () => {
    for (let round = 0; round < 20; round++) {
      withFile((file) => {
        firstOf(file, 1);
        recreate();
        expect(() => restOf(file)).toThrow(/"f".*replaced/);
      });
    }
  });

  it('or throws, if it was closed to make room before the pass', () =>
    withFile((file) => {
      crowd();
      recreate();
      expect(() => [...file]).toThrow(/replaced/);
    }));
});

test.each<[string, (file: SplFileObject) => unknown]>([
  ['a finished loop', (file) => [...file]],
  ['a broken loop', (file) => firstOf(file, 1)],
  ['a loop over decorators', (file) => [...new spl.LimitIterator(new spl.CachingIterator(file), 0, 2)]],
  ['a fluent chain', (file) => spl.Iterators.from(file).take(1).toArray()],
  ['a loop by hand', (file) => restOf((file.rewind(), file))],
  ['fstat() after a loop', (file) => [[...file], file.fstat()]],
])('%s leaves no descriptor open', (_, action) =>
  withFile((file) => {
    expect(descriptorsOn('f')).toBe(1);
    action(file);
    expect([descriptorsOn('f'), [...file].length]).toEqual([0, LINES]);
  }),
);

describe('a writer that is opened again', () => {
  it.each(['w', 'w+', 'x', 'a', 'c'])('keeps what it wrote in the mode %s', (mode) =>
    inTree([], () => {
      const file = new SplFileObject('f', mode);
      for (const letGo of [crowd, () => file.close(), () => {}]) {
        file.fwrite('ab');
        letGo();
      }
      file.close();
      expect(readFileSync('f', 'utf8')).toBe('ababab');
    }),
  );

  it('neither creates a file nor writes to another', () =>
    withFile((file) => {
      file.close();
      renameSync('f', 'g');
      expect(() => file.fwrite('a')).toThrow(/ENOENT/);
      expect(existsSync('f')).toBe(false);
      writeFileSync('f', 'theirs');
      expect(() => (file.fseek(0), file.fwrite('a'))).toThrow(/replaced/);
      expect(readFileSync('f', 'utf8')).toBe('theirs');
    }, 'w'));
});

describe('unclosed objects', () => {
  it('70,000 read and write', () =>
    inTree([['in', 'line\n']], (cwd) => {
      const script = `
        const all = Array.from({ length: 35000 }, () => [new files.SplFileObject('in'), new files.SplFileObject('out', 'a')]);
        for (const [from, to] of all) to.fwrite(from.fgets());
        console.log(fs.statSync('out').size, fs.readdirSync('/dev/fd').length < 200);`;
      expect(runScript(script, 512, { cwd })).toBe('175000 true\n');
    }));

  // The limit is lowered from outside, before the library first looks at it.
  const hasPrlimit = process.platform === 'linux' && existsSync('/usr/bin/prlimit');
  const underLimit = (script: string) =>
    inTree([['in', 'line\n']], (cwd) =>
      runScript(`child_process.execFileSync('prlimit', ['--nofile=64', '--pid', '' + process.pid]); ${script}`, 512, {
        cwd,
      }),
    );

  (hasPrlimit ? it : it.skip)('leave the program room under a low limit', () => {
    const script = `
      const make = (n) => {
        fs.writeFileSync('gone', 'line');
        const gone = new files.SplFileObject('gone');
        fs.unlinkSync('gone');
        const temp = new files.SplTempFileObject(0);
        temp.fwrite('' + n);
        new files.SplFileObject('/dev/null', 'w').fwrite(gone.fgets());
        return { gone, temp };
      };
      const all = Array.from({ length: 200 }, (_, n) => make(n));
      console.log(all.every(({ temp }, n) => [...temp][0] === '' + n), [...all[199].gone]);
      try { [...all[0].gone]; } catch (error) { console.log(error.name); }`;
    expect(underLimit(script)).toBe("true [ 'line' ]\nRuntimeException\n");
  });

  (hasPrlimit ? it : it.skip)('make room when the program has taken every other descriptor', () => {
    const script = `
      const open = (length) => Array.from({ length }, () => new files.SplFileObject('in'));
      const first = open(4);
      try { for (;;) fs.openSync('in'); } catch {}
      fs.writeSync(1, [...first, ...open(50)].filter((file) => file.fgets() === 'line\\n').length + '');`;
    expect(underLimit(script)).toBe('54');
  });
});
