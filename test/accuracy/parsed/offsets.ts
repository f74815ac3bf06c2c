export const lineStart = (text, offset) => (offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
export const lineEnd = (text, offset) => (text.indexOf('\n', offset) + 1 || text.length + 1) - 1;
export const position = (text, offset) => [
  text.slice(0, offset).split('\n').length - 1,
  offset - lineStart(text, offset),
];
export const contains = (outer, offset) => outer.start <= offset && offset < outer.end;
