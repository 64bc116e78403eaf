require('./splEquals.cases.cjs')(globalThis, 'jest');
