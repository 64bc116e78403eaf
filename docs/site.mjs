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

/** TypeDoc leaves code out of a heading's anchor. As plain text it gives the anchor that the Markdown file has. */
function unmarkCodeInHeadings(_context, page) {
  let line = '';
  for (const part of page.content) {
    if (part.kind === 'code' && line.startsWith('#'))
      Object.assign(part, { kind: 'text', text: part.text.slice(1, -1) });
    line = (line + part.text).split('\n').at(-1);
  }
}

export function load(app) {
  app.on(Application.EVENT_BOOTSTRAP_END, () => app.options.setValue('projectDocuments', manualPages()));
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, nameByHeading);
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, unmarkCodeInHeadings);
}
