/** The tests that keep out a try with no right answer, or with more than one. */
import { LABELLED, labelOf } from './keys';
import { contains } from './offsets';

/** Whether an item may stand anywhere in its list, as far as the language goes. */
export function isMovable(item, { kind, items }, language) {
  const code = item.text.slice(item.node.start - item.start);
  if (
    !item.ownsLines ||
    /^(preproc_(if|call|region|endregion)|.*(splat|spread))/.test(item.node.type) ||
    /<<[-~<]?['"]?[A-Z]/.test(code)
  )
    return false;
  if (language === 'yaml') return !/(^|\s)[&*]\w|\{\{/.test(code);
  if (kind === 'arguments') return item.node.type === items[0].node.type;
  if (kind === 'cases' && /^(default\b|_ )/.test(code)) return false;
  const fallsThrough = ({ node, text }) =>
    /^(go|ruby)$/.test(language)
      ? /fallthrough/.test(text)
      : !/rule|match/.test(node.type) && !/\b(break|return|throw|continue)\b[^;]*;?\s*\}?$/.test(text);
  if (kind === 'cases')
    return !items.slice(Math.max(0, items.indexOf(item) - 1), items.indexOf(item) + 1).some(fallsThrough);
  if (!/enum|constants/.test(kind) || item.node.type === 'preproc_def') return true;
  // A member without a value counts from the one above it, so neither may move.
  const hasValue = ({ text }) => (language === 'java' ? /\(/ : /=/).test(text) && !/iota/.test(text);
  return items.slice(items.indexOf(item), items.indexOf(item) + 2).every(hasValue);
}

/** Whether an item mentions a name that another one defines, so that their order matters. */
export function usesSibling(items) {
  const defined = items
    .map((item) => /(\w+)\s*(:[^=]*)?=|#\s*define (\w+)/.exec(item.text))
    .map((match) => match?.[1] ?? match?.[3]);
  return items.some((item, i) =>
    item.text.match(/\w+/g)?.some((word) => word !== defined[i] && defined.includes(word)),
  );
}

/** Whether a cursor on this item's key can mean no other list than `list`: none within the item, and none around. */
export function pointsClearly(lists, list, item, key, type) {
  const isLabelled = LABELLED.test(item.node.type) || list.kind === 'map',
    label = labelOf(item.text);
  // On the name of a tag or of a nested list, the cursor may as well mean what is inside.
  if (
    type === 'name' &&
    /^<?$|^["']$/.test(item.text.slice(0, key.start - item.start)) &&
    isLabelled &&
    /[\n<[{]/.test(item.text)
  )
    return false;
  return lists.every((other) => {
    if (other === list) return true;
    if (!contains(other, key.start))
      return (
        !isLabelled ||
        other.depth !== list.depth ||
        !other.items.some((cousin) => labelOf(cousin.text) === label)
      );
    const others = other.items.filter((sibling) => !contains(sibling, key.start));
    const numbered = others.filter((sibling) => (sibling.ownsLines ? /\d/ : /^-?\d/).test(sibling.text));
    if (other.depth > list.depth)
      return type === 'integer'
        ? numbered.length < others.length / (others[0].ownsLines ? 2 : 1)
        : !others.some((sibling) => sibling.ownsLines) || /^[-{<]/.test(item.text);
    return !isLabelled || !others.some((sibling) => sibling.text.includes(label));
  });
}

/** The comments above an item if they can be neither the heading of a group nor the end of the item before. */
export function ownComments(text, items, i) {
  const { above, top } = items[i],
    previous = items[i - 1];
  const isDoc = above.length && /^(\/\*\*\s|\/\/\/ )/.test(text.slice(above[0].start, above[0].end));
  const isUsual = items.every((item) => item.above.length);
  return isDoc || isUsual || (previous && previous.bottom + 1 === top && !previous.trailing) ? above : [];
}
