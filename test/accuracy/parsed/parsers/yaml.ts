import { pinned } from '../../pinned';
import { node } from './node';

const YAML = pinned('yaml');

export function parseYaml(text) {
  const documents = YAML.parseAllDocuments(text, { keepSourceTokens: true }),
    comments = [];
  if (documents.some((document) => document.errors.length)) return { hasErrors: true };
  // The replacer serves as a walk over every token.
  JSON.stringify([...new YAML.Parser().parse(text)], (_, token) => {
    if (token?.type === 'comment')
      comments.push(node(text, 'comment', token.offset, token.offset + token.source.length));
    return token;
  });
  const filled = (values) =>
    values.filter((value) => value && value.range?.[0] !== value.range?.[1]).map(read);
  function read(value) {
    if (YAML.isPair(value)) return readPair(value);
    const [start, end] = value.range;
    if (!YAML.isCollection(value))
      return node(text, Number.isInteger(value.value) ? 'integer' : 'scalar', start, end);
    const children = value.items.map(read);
    if (value.flow) return node(text, 'flow', start, end, children);
    if (YAML.isMap(value)) return node(text, 'mapping', start, children.at(-1).end, children);
    const dashes = value.srcToken.items.flatMap((item) =>
      item.start.filter((token) => token.type === 'seq-item-ind'),
    );
    const entries = children.map((child, i) => node(text, 'entry', dashes[i].offset, child.end, [child]));
    return node(text, 'sequence', start, entries.at(-1).end, entries);
  }
  function readPair({ key, value }) {
    const children = filled([key, value]);
    return node(text, 'pair', key.range[0], children[1]?.end ?? key.range[1] + 1, children);
  }
  return {
    root: node(text, 'stream', 0, text.length, filled(documents.map((document) => document.contents))),
    comments,
  };
}
