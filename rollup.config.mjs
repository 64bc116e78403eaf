import { readFileSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES } from './tests/package/entries.mjs';

// `tsc` has compiled the source into build/tsc.
const entries = (extension) =>
  Object.fromEntries(ENTRIES.map(({ name, source }) => [name, `build/tsc/${source}.${extension}`]));
const external = [/^node:/];

const output = (dir, extension, options) => ({
  dir,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared.${extension}`,
  ...options,
});

// One module for each source file lets a bundler leave out whole classes. The file classes stay together, because
// SplFileInfo needs SplFileObject to have been loaded.
const ownModule = (id) => /build\/tsc\/((?!fs\/).+\/.+)\.js$/.exec(id.replaceAll('\\', '/'))?.[1];

// The types name Map, iterables and Symbol.dispose, whatever `lib` the consumer has set.
const banner = '/// <reference lib="es2022" />\n/// <reference lib="esnext.disposable" />';

// Puts an ES module beside each CommonJS entry that only re-exports it, so that `import` and `require` give the same
// classes, and the same types.
const facades = (extension, clause) => ({
  name: 'facades',
  generateBundle(_, bundle) {
    for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
      const source = `export ${clause(exports)} from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.${extension}`, source });
    }
  },
});

// What the `browser` field of package.json puts in the place of core/internal/inspect.
const noInspect = {
  name: 'no-inspect',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'core/internal/no-inspect.mjs',
      source: 'export const show = undefined;\n',
    });
  },
};

// src/fs/text/iconv.ts calls `require`, which an ES module lacks, so in the ES build a CommonJS file makes that call.
const ICONV_FOR_ES = `import { createRequire } from 'node:module';
import { requireIconv } from './iconv.cjs';

export function loadIconv() {
  // In an ES bundle by esbuild, the library looks for a global \`require\` to reach Node's own modules as it loads.
  const lends = !('require' in globalThis);
  if (lends) globalThis.require = createRequire(process.execPath);
  try {
    const iconv = requireIconv();
    iconv.getCodec('utf8');
    return iconv;
  } finally {
    if (lends) delete globalThis.require;
  }
}
`;

const lazyIconv = {
  name: 'lazy-iconv',
  resolveId: (source) => (source === './iconv.cjs' ? { id: source, external: 'absolute' } : undefined),
  load: (id) => (/fs[\\/]text[\\/]iconv\.js$/.test(id) ? ICONV_FOR_ES : undefined),
  generateBundle() {
    const source = "exports.requireIconv = () => require('iconv-lite');\n";
    this.emitFile({ type: 'asset', fileName: 'iconv.cjs', source });
  },
};

// Hands Rollup the maps that `tsc` wrote, so that the package's maps lead to the TypeScript source.
const typeScriptMaps = {
  name: 'typescript-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

// Messages and `console.log` take a class's name from the class, which a user's minifier renames. So each class states
// its name. A getter has no side effect, so unused classes are still left out, and a subclass has a name of its own.
const classNames = {
  name: 'class-names',
  transform(code) {
    const classes = this.parse(code)
      .body.map((statement) => statement.declaration ?? statement)
      .filter(({ type }) => type === 'ClassDeclaration');
    for (const { id, end } of classes.reverse()) {
      code = `${code.slice(0, end - 1)}    static get name() { return '${id.name}'; } ${code.slice(end - 1)}`;
    }
    // Only the closing braces have moved, each within its line, so the map still holds.
    return { code, map: null };
  },
};

// TypeScript cannot declare a user's class expression whose base has `#private` in its type.
const noPrivate = { name: 'no-private', renderChunk: (code) => code.replace(/^ *#private;\n/gm, '') };

export default [
  {
    input: entries('js'),
    external,
    plugins: [noInspect, lazyIconv, typeScriptMaps, classNames],
    output: output('dist/esm', 'mjs', {
      format: 'es',
      sourcemap: true,
      manualChunks: ownModule,
      chunkFileNames: '[name].mjs',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    }),
  },
  {
    input: entries('js'),
    external,
    plugins: [facades('mjs', (names) => `{ ${names.join(', ')} }`), typeScriptMaps, classNames],
    // The main entry stays in one piece: between CommonJS files, each use of an import is a property lookup.
    output: output('dist/cjs', 'cjs', {
      format: 'cjs',
      sourcemap: true,
      manualChunks: { shared: [entries('js').index] },
    }),
  },
  {
    input: entries('d.ts'),
    plugins: [dts(), noPrivate, facades('d.mts', () => '*')],
    output: output('dist/types', 'd.cts', { banner, minifyInternalExports: false }),
  },
];
