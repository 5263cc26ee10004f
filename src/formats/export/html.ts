// Markup in which everything put in is text, unless it is markup made here.

export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export const markup = (parts: TemplateStringsArray, ...contents: readonly Content[]) =>
  new Markup(parts.map((part, k) => part + sourceOf(contents[k])).join(''));

/** A table whose first line is its head. */
export const gridOf = ([head, ...lines]: readonly (readonly string[])[]) =>
  markup`<table><thead><tr>${head.map((title) => markup`<th>${title}</th>`)}</tr></thead><tbody>
${lines.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
