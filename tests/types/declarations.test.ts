// Under `declaration: true` the compiler has to write out every type that a user's module exports. These tests export
// everything that the package offers, from a project that has it in node_modules, where only its entries can be named.
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/processes';

const ENTRIES = { index: 'spl-iterators', async: 'spl-iterators/async', fs: 'spl-iterators/fs' };
const COMMON = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  types: [],
  lib: ['lib.es2022.d.ts'],
};
const project = realpathSync(mkdtempSync(join(tmpdir(), 'spl-declarations-')));
const installed = join(project, 'node_modules/spl-iterators');

beforeAll(() => {
  for (const path of ['package.json', 'dist/types'])
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

/** Lines that export a class in every way: extended, instantiated, and member by member. */
function usesOfClass(name: string, declaration: ts.ClassDeclaration, checker: ts.TypeChecker): string[] {
  const parameters = declaration.typeParameters ?? [];
  const list = (items: string[]) => (items.length ? `<${items.join(', ')}>` : '');
  // The class's own type parameters, so that no conditional type can be resolved.
  const generic = list(
    parameters.map(({ name, constraint }: ts.TypeParameterDeclaration) => `${name.text} extends ${bound(constraint)}`),
  );
  const applied = `entry.${name}${list(parameters.map(({ name }) => name.text))}`;
  const members = checker.getTypeAtLocation(declaration).getProperties();
  const flagsOf = (member: ts.Symbol) => ts.getCombinedModifierFlags(member.declarations![0]!);
  const named = members.filter(
    (member) => /^[a-z]/.test(member.name) && !(flagsOf(member) & ts.ModifierFlags.Protected),
  );
  const lines = [
    `export const ${name}Members = ${generic}(it: ${applied}) => [${named.map((member) => `it.${member.name}`).join(', ')}] as const;`,
    `export const ${name}Statics = { ...entry.${name} };`,
    `export const ${name}Instance = ${generic}(it: ${applied}) => [it][0];`,
  ];
  // TypeScript cannot declare an anonymous class with a protected member, whichever package that comes from.
  if (members.some((member) => flagsOf(member) & ts.ModifierFlags.Protected)) return lines;
  const abstract = members.filter((member) => flagsOf(member) & ts.ModifierFlags.Abstract);
  const body = abstract.map((member) => `${member.name}(): never { throw 0; }`).join(' ');
  return [...lines, `export const ${name}Subclass = ${generic}() => class extends ${applied} { ${body} };`];
}

/** A constraint, with the package's names taken from the entries. */
function bound(constraint: ts.TypeNode | undefined): string {
  return (constraint?.getText() ?? 'unknown')
    .replace(/\b(Async\w+Iterator|SplFileInfo)\b/g, 'entry.$1')
    .replace(/\b(Iterator|RecursiveIterator|Source)(\$\d)?</g, "import('spl-iterators').$1<");
}

/** A module that imports one entry alone, and exports all of it with inferred types. */
function sweep(name: string, specifier: string): string {
  const file = join(installed, `dist/types/${name}.d.cts`);
  const program = ts.createProgram([file], { ...COMMON, module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const lines = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    .flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const declaration = symbol.valueDeclaration;
      if (!declaration || !(exported.name in jest.requireActual<object>(specifier))) return [];
      if (ts.isClassDeclaration(declaration)) return usesOfClass(exported.name, declaration, checker);
      // An instantiation makes the compiler write the signatures out, where it could otherwise say `typeof`.
      const parameters = ts.isFunctionDeclaration(declaration) ? declaration.typeParameters : undefined;
      const applied = parameters ? `<${parameters.map(() => 'never').join(', ')}>` : '';
      return [`export const ${exported.name} = entry.${exported.name}${applied};`];
    });
  return [`import * as entry from '${specifier}';`, ...lines, CALLS[name]].join('\n');
}

const CALLS: Record<string, string> = {
  index: `
    export const flat = <T,>(items: T[]) => entry.Iterators.from(items).flatten();
    export const outlets = <T, N extends number>(items: T[], count: N) => entry.Iterators.from(items).tee(count);
    export const zipped = <T extends entry.Source<unknown>>(other: T) => entry.Iterators.from([1]).zip(other);
    export const rows = <T extends entry.Source<unknown>>(other: T) => new entry.ZipIteratorIterator(other, other);
    export const walk = <T,>(items: T[]) => new entry.RecursiveIteratorIterator(new entry.RecursiveArrayIterator(items));
    export const walkOf = <I extends entry.RecursiveIterator<unknown>>(tree: I) => new entry.RecursiveIteratorIterator(tree);
    export const converted = <T,>(items: T[]) => entry.toIterator(items);`,
  async: `
    export const adapter = <T,>(items: AsyncIterable<T>) => entry.toAsyncIterator(items);
    export const flat = <T,>(items: T[]) => entry.AsyncIterators.from(items).flatten();
    export const loop = <T,>(items: T[]) => entry.AsyncIterators.from(items).entries();
    export const walk = <I extends entry.AsyncRecursiveIterator<unknown>>(tree: I) => new entry.AsyncRecursiveIteratorIterator(tree);`,
  fs: `
    export const records = new entry.SplFileObject('a.csv').readRecords();
    export const loop = new entry.AsyncRecordIterator('a.csv').values();
    export const children = new entry.AsyncRecursiveDirectoryIterator('.').getChildren();`,
};

describe.each(Object.entries(ENTRIES))('what a user exports from the %s entry', (name, specifier) => {
  let source: string;
  beforeAll(() => void (source = sweep(name, specifier)));

  test.each([
    ['import and require', ts.ModuleKind.NodeNext, ts.ModuleResolutionKind.NodeNext, ['mts', 'cts']],
    ['a bundler', ts.ModuleKind.ESNext, ts.ModuleResolutionKind.Bundler, ['ts']],
  ])('can be declared under %s', (_, module, moduleResolution, extensions) => {
    const files = extensions.map((extension) => join(project, `${name}.${extension}`));
    for (const file of files) writeFileSync(file, source);
    const options = { ...COMMON, module, moduleResolution, declaration: true, emitDeclarationOnly: true };
    const program = ts.createProgram(files, options);
    const written: string[] = [];
    const { diagnostics } = program.emit(undefined, (_, text) => written.push(text));
    const errors = [...program.getSemanticDiagnostics(), ...diagnostics].map(
      ({ code, messageText }) => `TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
    expect(errors).toEqual([]);
    expect(written).toHaveLength(files.length);
    // The compiler cuts short a recursive type that it cannot name, and reports nothing. A method that returns `this` in an
    // anonymous class is always cut short.
    const cutShort = written.flatMap((text) => text.split('\n')).filter((line) => line.includes('/*elided*/'));
    expect(cutShort.filter((line) => !/^ *\w+\(.*\): \/\*elided\*\/ any;$/.test(line))).toEqual([]);
  });
});
