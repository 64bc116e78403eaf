import { runScript } from '../../support/processes';

/** Far more than a pipe holds, so that Node has to queue some of it. */
const FLOOD = 4_000_000;

describe.each(['stdout', 'stderr'])('php://%s on a full pipe', (name) => {
  const open = `const out = new files.SplFileObject('php://${name}', 'w');`;
  const flood = `process.${name}.write('.'.repeat(${FLOOD}));`;
  const mixed = `const bytes = Buffer.from('a'); out.fwrite(bytes); bytes.fill('?');
    process.${name}.write('é'); out.fwrite('b');`;

  /** The number of dots that a script prints first, and what follows them. */
  function printed(script: string): [number, string] {
    const outer = `
      const code = process.execArgv.at(-1).split('\\n')[0] + ${JSON.stringify(script)};
      const { ${name}: output } = child_process.spawnSync(process.execPath, ['-e', code], { maxBuffer: Infinity });
      const rest = String(output).replace(/^\\.+/, '');
      console.log(JSON.stringify([String(output).length - rest.length, rest.slice(0, 100)]));`;
    return JSON.parse(runScript(outer));
  }

  it.each([
    ['opened first', open + flood + mixed],
    ['opened first, with process.exit()', `${open + flood + mixed} process.exit();`],
    ['opened late', flood + open + mixed],
  ])('keeps its order when %s', (_, script) => expect(printed(script)).toEqual([FLOOD, 'aéb']));

  it('loses no write at process.exit(), even one from an exit listener', () => {
    const script = `${flood + open + mixed} process.on('exit', () => out.fwrite('c')); process.exit();`;
    expect(printed(script)[1]).toBe('aébc');
  });
});
