import full from '../../jest.config.js';

/**
 * `npm run test:quick`: the tests that need neither a build nor much time.
 *
 * @type {import('jest').Config}
 */
export default {
  ...full,
  rootDir: '../..',
  globalSetup: '<rootDir>/tests/support/transpile.mjs',
  testPathIgnorePatterns: [
    '/tests/(differential|docs|php|types)/',
    '/tests/testing/runners',
    '/tests/properties/scale',
    '/tests/fs/(bytes|text)/',
    '/tests/async/(sources/postgres|twins)',
  ],
  // A test that takes seconds to fill a heap says so in its name.
  testNamePattern: /^(?!.*(\d Mi?B|flat memory|after a spike))/.source,
  maxWorkers: '100%',
};
