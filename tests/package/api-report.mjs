// Compares the built declarations with docs/api-report, or with --update rewrites the reports.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENTRIES } from './entries.mjs';

const projectFolder = fileURLToPath(new URL('../..', import.meta.url));

for (const { name: entry } of ENTRIES) {
  const declarations = join(projectFolder, 'dist', 'types', `${entry}.d.cts`);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { module: 'nodenext', target: 'es2022', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: 'docs/api-report',
        reportTempFolder: 'build/api-report',
        includeForgottenExports: true,
      },
      // TypeDoc checks the comments, and everything exported is public.
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild: process.argv.includes('--update') }).succeeded) process.exitCode = 1;
}
