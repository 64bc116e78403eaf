/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }] },
  moduleNameMapper: {
    '^spl-iterators$': '<rootDir>/src',
    '^spl-iterators/(fs|async)$': '<rootDir>/src/$1',
    // The manual's examples import their own files as ES modules do.
    '^(\\./.+)\\.js$': '$1',
  },
  testTimeout: 180_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { lines: 95, branches: 95, functions: 95, statements: 95 } },
};
