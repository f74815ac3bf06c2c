/** A node of any parser's tree. It holds no comment, and ends before the blanks and the separator after it. */
export function node(text, type, start, end, children = []) {
  const loose = type.endsWith('comment') ? /\s/ : /[\s,;]/;
  while (end > start && loose.test(text[end - 1])) end--;
  return { type, start, end, children };
}
