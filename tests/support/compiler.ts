import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './processes';

/** The errors of strict TypeScript modules, given by name, against the types of the built package. */
export function typeErrors(modules: Record<string, string>, flags: ts.CompilerOptions = {}): string[] {
  const files = new Map(
    Object.entries(modules).map(([name, code]) => [join(ROOT, 'build', `${name.replace(/\W/g, '_')}.mts`), code]),
  );
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    ...flags,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
