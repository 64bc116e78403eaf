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

// What the `browser` field of package.json puts in the place of core/inspect.
const noInspect = {
  name: 'no-inspect',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'core/no-inspect.mjs', source: 'export const show = undefined;\n' });
  },
};

// src/fs/text/iconv.ts calls `require`, which an ES module lacks, so the ES build has it as a CommonJS file.
const lazyIconv = {
  name: 'lazy-iconv',
  resolveId: (source, importer) =>
    source === './iconv' && importer ? { id: './iconv.cjs', external: true } : undefined,
  generateBundle() {
    const source = "exports.loadIconv = () => require('iconv-lite');\n";
    this.emitFile({ type: 'asset', fileName: 'iconv.cjs', source });
  },
};

export default [
  {
    input: entries('js'),
    external,
    plugins: [noInspect, lazyIconv],
    output: output('dist/esm', 'mjs', {
      format: 'es',
      manualChunks: ownModule,
      chunkFileNames: '[name].mjs',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    }),
  },
  {
    input: entries('js'),
    external,
    plugins: [facades('mjs', (names) => `{ ${names.join(', ')} }`)],
    // The main entry stays in one piece: between CommonJS files, each use of an import is a property lookup.
    output: output('dist/cjs', 'cjs', { format: 'cjs', manualChunks: { shared: [entries('js').index] } }),
  },
  {
    input: entries('d.ts'),
    plugins: [dts(), facades('d.mts', () => '*')],
    output: output('dist/types', 'd.cts', { banner, minifyInternalExports: false }),
  },
];
