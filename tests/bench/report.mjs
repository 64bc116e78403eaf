// Formats the figures, and puts them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { median } from './turns.mjs';

const PAGE = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));

export const row = (cells) => `| ${cells.join(' | ')} |`;
export const rounded = (number) => number.toFixed(number >= 100 ? 0 : 1);

/** The median, and the lowest and highest in brackets. */
export function withRange(ratios) {
  const [middle, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) => n.toFixed(2));
  return `${middle} (${low}–${high})`;
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, for each name in `sections`. */
export async function writePage(sections) {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const between = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- /${name} -->)`, 's');
    if (!between.test(page)) throw new Error(`${PAGE} has no markers for "${name}"`);
    page = page.replace(between, () => `\n\n${text}\n\n`);
  }
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
