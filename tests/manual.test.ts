// The manual's links, and the folders that its architecture page must name.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/```[^]*?```/g, '');

/** As GitHub makes them. */
const anchorsIn = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const links = Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test.each(['src/core', 'src/core/project', 'src/vision', 'src/formats', 'src/app'])(
  'the architecture page lists just the folders of %s',
  (parent) => {
    const table = proseOf('docs/architecture.md').split(`| Folder in \`${parent}\``)[1].split('\n\n')[0];
    const firstCells = table.match(/^\|[^|]*/gm).join();
    const folders = readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    expect(firstCells.match(/(?<=`)[a-z-]+(?=`)/g).sort()).toEqual(folders.map(({ name }) => name).sort());
  },
);
