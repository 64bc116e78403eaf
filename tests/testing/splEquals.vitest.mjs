import * as vitest from 'vitest';
import cases from './splEquals.cases.cjs';

cases(vitest, 'vitest');
