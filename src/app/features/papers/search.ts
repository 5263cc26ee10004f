import type { Figure } from '../../../core/project/document.ts';

/** Lower case and without accents, with a space before each word and each number. */
const plain = (text: string) =>
  ` ${
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu)
      ?.join(' ') ?? ''
  } `;

/** Every word must be in its name or caption. "Page 3" and "fig 3" mean that page or figure, and not the thirtieth. */
export function matchesSearch({ name, caption = '', page }: Pick<Figure, 'name' | 'caption' | 'page'>, search: string) {
  const [named, all] = [plain(name), plain(`${name} ${caption} ${page ?? ''}`)];
  return [...plain(search).matchAll(/(?:(p|page|fig|figure) )?(\d+)|\S+/g)].every(([word, kind = '', number = '']) => {
    if (kind) return kind.startsWith('p') ? page === Number(number) : named.includes(` ${number} `);
    return all.includes(number ? ` ${number} ` : word);
  });
}
