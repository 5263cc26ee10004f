// These parts of css-tree come without its large tables of CSS syntax, and without types of their own.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}

declare module 'css-tree/generator' {
  export { generate as default } from 'css-tree';
}
