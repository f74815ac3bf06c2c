import { type Event, EVENT_ID, getScalarValue, parseEvents, YAMLException } from 'js-yaml';
import { type Content, type Parser, winnersAmong } from './Content';

/** Reads the parser's events and not its values, so that any tag is accepted and numbers stay as written. */
export const yaml: Parser = (text) => {
  try {
    const events = parseEvents(text, { maxDepth: Number.MAX_SAFE_INTEGER });
    return { kind: 'document', children: [...documentsOf(text, events), ...commentsOf(text, events)] };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { rejected: error.reason, line: error.mark?.line };
  }
};

function documentsOf(text: string, events: Event[]): Content[] {
  // An anchor has no content while it is open: an alias inside it would make a circle.
  const anchors = new Map<string, Content | undefined>();
  let next = 0;

  const readChildren = (): Content[] => {
    const children: Content[] = [];
    for (let event = events[next++]; event && event.type !== EVENT_ID.POP; event = events[next++])
      children.push(read(event));
    return children;
  };
  const read = (event: Exclude<Event, { type: typeof EVENT_ID.POP }>): Content => {
    if (event.type === EVENT_ID.DOCUMENT) {
      anchors.clear();
      return { kind: 'document', children: readChildren() };
    }
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      if (!anchors.has(anchor))
        YAMLException.throwAt(text, event.anchorStart, `the alias *${anchor} comes before its anchor`);
      const target = anchors.get(anchor);
      return { kind: 'alias', name: anchor, children: target && [target], offset: event.anchorStart };
    }
    if (anchor) anchors.set(anchor, undefined);
    const name = text.slice(event.tagStart, event.tagEnd) || undefined;
    const content: Content =
      event.type === EVENT_ID.SCALAR
        ? { kind: 'value', name, text: getScalarValue(text, event), offset: event.valueStart }
        : event.type === EVENT_ID.SEQUENCE
          ? { kind: 'list', name, children: readChildren(), offset: event.start }
          : { kind: 'mapping', name, children: entriesOf(readChildren()), offset: event.start };
    if (anchor && !anchors.get(anchor)) anchors.set(anchor, content);
    return content;
  };
  return readChildren();
}

function entriesOf(keysAndValues: Content[]): Content[] {
  const named: Content[] = [];
  const others: Content[][] = [];
  for (let at = 0; at < keysAndValues.length; at += 2) {
    const [key, value] = [keysAndValues[at], keysAndValues[at + 1]];
    const { text: name, offset } = key;
    if (name !== undefined) named.push({ kind: 'key', name, children: [value], offset });
    else others.push([{ kind: 'key', children: [{ kind: 'key', children: [key] }, value], offset }]);
    if (name === '<<' && value.kind === 'list') others.push(mergedWinners(value));
  }
  return named.concat(winnersAmong(named), others.flat());
}

/** Of the mappings in `<<: [*a, *b]`, the first that has a key gives its value. */
function mergedWinners({ children = [] }: Content): Content[] {
  const mappings = children.map((item) => (item.kind === 'alias' ? item.children?.[0] : item));
  const entries = mappings.reverse().flatMap((mapping) => mapping?.children ?? []);
  return winnersAmong(entries.filter(({ kind }) => kind === 'key'));
}

/** The parser says where the scalars are. Between them, a `#` after a blank can only start a comment. */
function commentsOf(text: string, events: Event[]): Content[] {
  const comments: Content[] = [];
  let next = 0;
  const isInScalar = (offset: number): boolean => {
    for (; next < events.length; next++) {
      const event = events[next];
      if (event.type === EVENT_ID.SCALAR && event.valueEnd > offset) return event.valueStart <= offset;
    }
    return false;
  };
  const signs = /(?<!\S)#/g;
  for (let sign = signs.exec(text); sign; sign = signs.exec(text)) {
    if (isInScalar(sign.index)) continue;
    const end = text.indexOf('\n', sign.index);
    signs.lastIndex = end < 0 ? text.length : end;
    comments.push({ kind: 'comment', text: text.slice(sign.index, signs.lastIndex), offset: sign.index });
  }
  return comments;
}
