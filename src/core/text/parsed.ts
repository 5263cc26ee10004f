/** What typed text means, or a message for the person who typed it. */
export type Parsed<T> =
  { readonly value: T; readonly error?: undefined } | { readonly value?: undefined; readonly error: string };

export const shortened = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

export const inWords = (parts: readonly string[]) => new Intl.ListFormat('en-GB').format(parts);

/** Typed text as a message shows it. */
export const quoted = (text: string) => `“${shortened(text, 24)}”`;
