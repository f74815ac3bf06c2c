import {
  parseXml,
  XmlComment,
  XmlElement,
  XmlError,
  type XmlNode,
  XmlProcessingInstruction,
  XmlText,
} from '@rgrove/parse-xml';
import type { Content, Parser } from './Content';

/** The parser loads no DTD and expands no entity that one defines. */
export const xml: Parser = (text) => {
  try {
    const options = { preserveComments: true, ignoreUndefinedEntities: true, includeOffsets: true };
    return { kind: 'document', children: parseXml(text, options).children.flatMap(contentOf) };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
    return { rejected: reason.charAt(0).toLowerCase() + reason.slice(1), line: error.line - 1 };
  }
};

function contentOf(node: XmlNode): Content | [] {
  const offset = node.start;
  if (node instanceof XmlComment) return { kind: 'comment', text: node.content, offset };
  if (node instanceof XmlProcessingInstruction)
    return { kind: 'instruction', name: node.name, text: node.content, offset };
  if (!(node instanceof XmlElement)) return [];
  const children = node.children.flatMap(contentOf);
  for (const [name, text] of Object.entries(node.attributes))
    children.push({ kind: 'attribute', name, text, offset });
  // The pieces of text between its children are one text, since a sort may join or part them.
  const pieces = node.children.map((child) => (child instanceof XmlText ? child.text.trim() : ''));
  return { kind: 'element', name: node.name, text: pieces.filter(Boolean).join(' '), children, offset };
}
