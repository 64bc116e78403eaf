// Runs PHP 8.4 for the tests. It is a process of its own because the WebAssembly loader needs native ES modules.
import { getPHPLoaderModule } from '@php-wasm/node-8-4';
import { loadPHPRuntime, PHP } from '@php-wasm/universal';

const starting = getPHPLoaderModule()
  .then((loader) => loadPHPRuntime(loader, { processId: 1 }))
  .then((runtime) => new PHP(runtime));

process.on('message', async ({ code, input }) => {
  try {
    const php = await starting;
    php.writeFile('/input.json', JSON.stringify(input ?? null));
    process.send({ output: (await php.run({ code })).text });
  } catch (error) {
    process.send({ error: error.response?.text || String(error) });
  }
});
process.on('disconnect', () => process.exit());
