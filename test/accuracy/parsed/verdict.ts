/** Judges a sort's result by parsing it again. */
import { createHash } from 'node:crypto';
import { findLists } from './lists';
import { parse } from './parse';

const RIGHT = { verdict: 'RIGHT' };
const broken = (why) => ({ verdict: 'BROKEN', why });
/** This covers sorting another list, and doing nothing. */
const misordered = (why) => ({ verdict: 'MISORDERED', why });

/** Writes one right answer: each item's lines in its new place, and the last item's separator still last. */
export function modelAnswer({ text }, { items, order }) {
  const lastDiffers = items.slice(0, -1).every((item) => item.separator !== items.at(-1).separator);
  const topOf = (item) =>
    item === items[0] && item.ownComments.length === 0 ? text.lastIndexOf('\n', item.start) + 1 : item.top;
  const blocks = order.map((from, to) => {
    const item = items[from];
    const rest = text.slice(item.end, item.bottom);
    const ending = lastDiffers ? items[to].separator + rest.replace(/^\s*[,;]/, '') : rest;
    return text.slice(topOf(item), item.end) + ending + text.slice(items[to].bottom, items[to + 1]?.top);
  });
  return text.slice(0, topOf(items[0])) + blocks.join('');
}

/** Two trees have the same fingerprint if they differ only in the order of siblings. */
function fingerprint(text, { type, start, end, children }) {
  const content =
    children.length > 0
      ? children
          .map((child) => fingerprint(text, child))
          .sort()
          .join()
      : text.slice(start, end).replace(/\s+/g, ' ');
  return createHash('md5')
    .update(type + content)
    .digest('base64');
}

/** Finds the range that the list has after the sort, unless text outside it changed. Comments just below it may move. */
function rangeAfter(before, items, text) {
  const [start, { bottom }] = [items[0].top, items.at(-1)];
  let commentsEnd = bottom;
  for (const comment of before.comments) {
    const isNext =
      comment.start >= commentsEnd && /^\n[ \t]*$/.test(before.text.slice(commentsEnd, comment.start));
    if (isNext) commentsEnd = comment.end;
  }
  const tail = [bottom, commentsEnd]
    .map((from) => before.text.slice(from))
    .find((each) => text.endsWith(each));
  if (tail === undefined || !text.startsWith(before.text.slice(0, start))) return undefined;
  return { start, end: text.length - tail.length };
}

function judgeComments(before, after, wanted, found) {
  const textsOf = ({ text }, comments) =>
    comments.filter(Boolean).map(({ start, end }) => text.slice(start, end));
  if (textsOf(before, before.comments).sort().join() !== textsOf(after, after.comments).sort().join())
    return broken('comment changed');
  const keepsComments = (item, index) => {
    const near = textsOf(after, [...found[index].above, found[index].trailing]);
    return textsOf(before, [...item.ownComments, item.trailing]).every((comment) => near.includes(comment));
  };
  return wanted.every(keepsComments) ? RIGHT : broken('comment left its item');
}

/** Gives `{ verdict: 'RIGHT' | 'BROKEN' | 'MISORDERED', why }` for the text that a try on `before` led to. */
export async function verdictOn(before, { items, order, depth, kind }, text) {
  if (text === before.text) return misordered('unchanged');
  const after = await parse(text, before.language);
  if (after.hasErrors) return broken('no longer parses');
  const wrong = (why) =>
    fingerprint(before.text, before.root) === fingerprint(text, after.root)
      ? misordered(why)
      : broken('items torn');

  const range = rangeAfter(before, items, text);
  if (!range) return wrong('changed outside the list');
  const found = findLists(after)
    .filter((list) => list.depth === depth && list.kind === kind)
    .flatMap((list) => list.items)
    .filter((item) => item.start >= range.start && item.start < range.end);
  const wanted = order.map((from) => items[from]);
  const textsOf = (list) => list.map((item) => item.text);
  if (textsOf(found).sort().join() !== textsOf(items).sort().join()) return wrong('changed inside an item');
  if (textsOf(found).join() !== textsOf(wanted).join()) return misordered('wrong order');
  return judgeComments(before, after, wanted, found);
}
