import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers of `src`, from the lowest. A file may import only from its own layer and those before it. */
const LAYERS = [
  'core/{*.ts,internal/**,exceptions/**}',
  ...within('core', 'array', 'conversion', 'operators'),
  ...within('spl', 'sources', 'generators', 'decorators', 'regex', 'recursive'),
  ...within('structures', 'containers', 'lists', 'heaps'),
  ...within(
    'extensions',
    'sources',
    'counting',
    'internal',
    'lookahead',
    'mapping',
    'grouping',
    'combining',
    'replay',
    'recursive',
  ),
  'fluent/**',
  'testing/**',
  ...within('async', 'core', 'sources', 'decorators', 'recursive', 'fluent'),
  ...within('fs', 'paths', 'bytes', 'text', 'csv', 'records', 'files', 'directories', 'async'),
].map((layer) => `./src/${layer}`);

function within(folder, ...subfolders) {
  return subfolders.map((subfolder) => `${folder}/${subfolder}/**`);
}

export default defineConfig(
  { ignores: ['build', 'coverage', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Methods are compared, unbound, to find out whether they have been overridden.
      '@typescript-eslint/unbound-method': 'off',
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: LAYERS.slice(0, -1).map((layer, index) => ({
            target: layer,
            from: LAYERS.slice(index + 1),
          })),
        },
      ],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-console': 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**/*.ts'], ignores: ['src/fs/**'], rules: { 'import-x/no-nodejs-modules': 'error' } },
  {
    // These classes get their loop methods from addLoops(), and declare them by merging with an interface.
    files: ['src/fs/directories/DirectoryIterator.ts', 'src/fs/files/SplFileObject.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
