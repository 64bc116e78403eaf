import { fileOf } from '../../support/files';
import { runScript } from '../../support/processes';

const NAMES = ['country', '2021', '2020'];
const TEXT = `${NAMES.join()}\n${'Peru,1,2\n'.repeat(300)}`;

describe('getHeader', () => {
  it('gives the names in order before, during and after a loop', () => {
    const records = fileOf(TEXT).readRecords();
    records.getHeader().pop();
    expect(records.getHeader()).toEqual(NAMES);
    expect(Array.from(records, () => records.getHeader())).toEqual(Array(300).fill(NAMES));
    expect(records.getHeader()).toEqual(NAMES);
  });

  it('does not disturb another loop over the file', () => {
    const file = fileOf(TEXT);
    expect(Array.from(file.readRecords(), () => file.readRecords().getHeader())).toEqual(Array(300).fill(NAMES));
  });

  it('is empty for an empty file', () => expect(fileOf('').readRecords().getHeader()).toEqual([]));

  it('takes no record from a pipe', () => {
    const script = `
      const records = new files.SplFileObject('php://stdin').readRecords();
      console.log(records.getHeader().join(), records.getHeader().length, [...records].length, records.getHeader().length);`;
    expect(runScript(script, 32, { input: TEXT })).toBe('country,2021,2020 3 300 3\n');
  });
});
