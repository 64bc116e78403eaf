import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

let server: ChildProcess | undefined;

afterAll(() => server?.kill());

/** Runs code, without its opening tag, on real PHP and gives what it prints. `$input` holds `input`. */
export async function php(code: string, input?: unknown): Promise<string> {
  server ??= fork(join(__dirname, 'server.mjs'), { execArgv: [] });
  const setUp = `ini_set('html_errors', 0); ini_set('memory_limit', -1); $input = json_decode(file_get_contents('/input.json'), true);`;
  server.send({ code: `<?php ${setUp}\n${code}`, input });
  const [{ output, error }] = await once(server, 'message');
  if (error) throw new Error(`PHP failed: ${error}`);
  return output;
}

/** The value of a PHP function body, by way of JSON. */
export async function phpValue(body: string, input?: unknown): Promise<any> {
  return JSON.parse(
    await php(`error_reporting(0); echo json_encode((function () use ($input) { ${body} })());`, input),
  );
}
