// The package's main file loads its parts in a way that a bundler cannot follow.
import { type ParseOptions, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { type Content, type Parser, type Rejection, winnersAmong } from './Content';

/** JSON with comments. */
export const json: Parser = (text) => contentOf(text, {});

export const jsonWithTrailingCommas: Parser = (text) => contentOf(text, { allowTrailingComma: true });

export const jsonLines: Parser = (text) => {
  const children: Content[] = [];
  for (const [line, source] of text.split('\n').entries()) {
    const content = contentOf(source, { allowEmptyContent: true }, line);
    if ('rejected' in content) return content;
    children.push(...(content.children ?? []));
  }
  return { kind: 'document', children };
};

function contentOf(text: string, options: ParseOptions, firstLine: number = 0): Content | Rejection {
  const top: Content[] = [];
  // The children of each object, array and property that is still open.
  const open = [top];
  const isProperty = [false];
  let rejection: Rejection | undefined;

  const add = (content: Content): void => {
    open[open.length - 1].push(content);
    if (isProperty[open.length - 1]) open.pop();
  };
  const begin = (kind: string, line: number, name?: string): void => {
    const children: Content[] = [];
    add({ kind, name, children, line: firstLine + line });
    isProperty[open.push(children) - 1] = name !== undefined;
  };
  // The parser goes on after an error, and its calls may then no longer pair up.
  const end = (): Content[] => (open.length > 1 ? (open.pop() as Content[]) : []);

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin('object', line),
      onArrayBegin: (_offset, _length, line) => begin('array', line),
      onObjectProperty: (name, _offset, _length, line) => begin('property', line, name),
      onArrayEnd: end,
      onObjectEnd: () => {
        const properties = end();
        for (const winner of winnersAmong(properties)) properties.push(winner);
      },
      // A number is kept as it is written, since a double would round a long one.
      onLiteralValue: (value, offset, length, line) =>
        add(
          typeof value === 'string'
            ? { kind: 'string', text: value, line: firstLine + line }
            : { kind: 'value', name: text.slice(offset, offset + length), line: firstLine + line },
        ),
      onComment: (offset, length, line) =>
        top.push({ kind: 'comment', text: text.slice(offset, offset + length), line: firstLine + line }),
      onError: (code, _offset, _length, line) => {
        const words = printParseErrorCode(code).replace(/\B[A-Z](?=[a-z])/g, ' $&');
        rejection ??= { rejected: words.toLowerCase(), line: firstLine + line };
      },
    },
    options,
  );
  return rejection ?? { kind: 'document', children: top };
}
