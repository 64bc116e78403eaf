import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of `src` may import only from those before it. */
const LAYERS = [
  'core',
  'array',
  'conversion',
  'generators',
  'containers',
  'lists',
  'heaps',
  'sources',
  'decorators',
  'counting',
  'lookahead',
  'mapping',
  'producing',
  'grouping',
  'combining',
  'replay',
  'regex',
  'recursive',
  'fluent',
  'async/core',
  'async/sources',
  'async/decorators',
  'async/recursive',
  'async/fluent',
  'fs/paths',
  'fs/bytes',
  'fs/text',
  'fs/csv',
  'fs/records',
  'fs/files',
  'fs/directories',
];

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
            target: `src/${layer}`,
            from: LAYERS.slice(index + 1).map((later) => `src/${later}`),
          })),
        },
      ],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-console': 'error',
    },
  },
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
