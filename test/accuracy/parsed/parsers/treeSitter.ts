import { pinned, pinnedPath } from '../../pinned';
import { node } from './node';

const { Parser, Language } = pinned('web-tree-sitter');

const OWN_GRAMMARS = {
  json: 'tree-sitter-json',
  html: 'tree-sitter-html',
  toml: '@tree-sitter-grammars/tree-sitter-toml',
};

const grammarFile = (language) =>
  pinnedPath(OWN_GRAMMARS[language] ?? '@vscode/tree-sitter-wasm/wasm', `tree-sitter-${language}.wasm`);

export async function treeSitterParser(language) {
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(grammarFile(language)));
  return (text) => {
    const tree = parser.parse(text),
      cursor = tree.walk(),
      comments = [];
    function read() {
      const { nodeType: type, startIndex: start, endIndex: fullEnd, nodeIsNamed: isNamed } = cursor;
      if (isNamed && type.endsWith('comment')) return void comments.push(node(text, type, start, fullEnd));
      const children = [],
        commentsBefore = comments.length;
      let codeEnd = start;
      if (cursor.gotoFirstChild()) {
        do {
          const child = read();
          if (child && child.end > child.start) codeEnd = child.end;
          if (child?.type) children.push(child);
        } while (cursor.gotoNextSibling());
        cursor.gotoParent();
      }
      // A comment at the end of a node is no part of it, and punctuation has no type.
      return node(
        text,
        isNamed ? type : '',
        start,
        comments.length > commentsBefore ? codeEnd : fullEnd,
        children,
      );
    }
    const hasErrors = tree.rootNode.hasError,
      root = hasErrors ? null : read();
    cursor.delete();
    tree.delete();
    return { root, comments, hasErrors };
  };
}
