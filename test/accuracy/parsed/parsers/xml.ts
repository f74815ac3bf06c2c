import { pinned } from '../../pinned';
import { node } from './node';

const xml = pinned('@rgrove/parse-xml');

export function parseXml(text) {
  const comments = [],
    valueType = (value) => (/^-?\d+$/.test(value) ? 'integer' : 'text');
  function read(source) {
    if (source.type === 'comment') comments.push(node(text, 'comment', source.start, source.end));
    if (source.type === 'text' && source.text.trim())
      return [node(text, valueType(source.text), source.start, source.end)];
    if (source.type !== 'element') return [];
    const tag = text.slice(source.start, text.indexOf('>', source.start));
    const attributes = [...tag.matchAll(/[\w:.-]+="([^"]*)"/dg)].map(({ 1: value, indices }) => {
      const [whole, inner] = indices.map((range) => range.map((offset) => source.start + offset));
      return node(text, 'attribute', ...whole, [node(text, valueType(value), ...inner)]);
    });
    return [
      node(text, 'element', source.start, source.end, [...attributes, ...source.children.flatMap(read)]),
    ];
  }
  const { children } = xml.parseXml(text, {
    includeOffsets: true,
    preserveComments: true,
    ignoreUndefinedEntities: true,
  });
  return { root: node(text, 'document', 0, text.length, children.flatMap(read)), comments };
}
