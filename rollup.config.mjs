import { dts } from 'rollup-plugin-dts';

// `tsc` has compiled the source into build/tsc.
const entries = (extension) => ({ index: `build/tsc/index.${extension}`, fs: `build/tsc/fs/index.${extension}` });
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

export default [
  {
    input: entries('js'),
    external,
    output: output('dist/esm', 'mjs', {
      format: 'es',
      manualChunks: ownModule,
      chunkFileNames: '[name].mjs',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    }),
  },
  { input: entries('js'), external, output: output('dist/cjs', 'cjs', { format: 'cjs' }) },
  {
    input: entries('d.ts'),
    plugins: [dts()],
    output: ['d.mts', 'd.cts'].map((extension) =>
      output('dist/types', extension, { banner, minifyInternalExports: false }),
    ),
  },
];
