import { pinned } from '../../pinned';
import { node } from './node';

const { fromMarkdown } = pinned('mdast-util-from-markdown');
const extensions = [pinned('micromark-extension-gfm-table').gfmTable()];
const mdastExtensions = [pinned('mdast-util-gfm-table').gfmTableFromMarkdown()];

export function parseMarkdown(text) {
  function read({ type, value, ordered, position: { start, end }, children = [] }) {
    const nodes = children.map(read);
    if (type === 'table') nodes[0].type = 'tableHeader';
    return node(
      text,
      ordered ? 'numberedList' : /^-?\d+$/.test(value) ? 'integer' : type,
      start.offset,
      end.offset,
      nodes,
    );
  }
  return { root: read(fromMarkdown(text, { extensions, mdastExtensions })), comments: [] };
}
