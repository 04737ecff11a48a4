import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/berm-command.ts';

const MANUAL = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const proseOf = (path: string) => readFileSync(path, 'utf8').replace(/```[^]*?```/g, '');

/** As GitHub makes them. */
function anchorsOf(path: string) {
  const headings = [...proseOf(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) => title.toLowerCase());
  return headings.map((title) => title.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}

test.each(['README.md', ...MANUAL.map((name) => `docs/${name}`)])(
  'every link of %s leads somewhere',
  (name) => {
    const page = join(ROOT, name);
    const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

test('the README leads to every page of the manual', () => {
  const readme = proseOf(join(ROOT, 'README.md'));
  expect(MANUAL.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
