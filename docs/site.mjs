// A TypeDoc plugin that adds the manual to the API reference. The README's table says which pages there are.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Application, Converter } from 'typedoc';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function manualPages() {
  const rows = readFileSync(fromRoot('README.md'), 'utf8').matchAll(/^\| \[[^\]]+\]\((docs\/[\w-]+\.md)\)/gm);
  return Array.from(rows, ([, path]) => fromRoot(path));
}

/** Names a page after its heading, not its file. */
function nameByHeading(_context, page) {
  page.name = /^# (.+)/.exec(page.content[0].text)[1];
}

export function load(app) {
  app.on(Application.EVENT_BOOTSTRAP_END, () => app.options.setValue('projectDocuments', manualPages()));
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, nameByHeading);
}
