import MarkdownIt, { type Token } from 'markdown-it';
import type { Content, Parser } from './Content';

type Block = Content & { text: string; children: Content[] };

/** Only blocks are parsed. What is within them is compared as text. */
const parser = new MarkdownIt({ html: true }).disable(['inline', 'linkify', 'text_join']);

const FRONT_MATTER = /^---\r?\n[^]*?\n---(?=\r?\n|$)/;
/** `renumber` may give these to other lines, also in a heading or a code block. */
const LEADING_NUMBERS = /^[ \t]*\d+[.)](?=\s)/gm;
const KINDS: Record<string, string> = {
  bullet_list_open: 'list',
  ordered_list_open: 'numbered list',
  list_item_open: 'list item',
  blockquote_open: 'quotation',
  table_open: 'table',
  thead_open: 'table header',
  tbody_open: 'table body',
  tr_open: 'table row',
  th_open: 'table cell',
  td_open: 'table cell',
  fence: 'code block',
  code_block: 'code block',
};

/**
 * Any text is Markdown, so this never rejects one. A block's paragraphs are one text, and rules are left out:
 * like blank lines, they may stay in place while the lines around them move.
 */
export const markdown: Parser = (text) => {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
  const tokens = parser.parse(frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length), {});
  const root = blockOf('document');
  root.children.push({ kind: 'front matter', text: frontMatter, line: 0 });
  const open = [root];
  for (const [at, token] of tokens.entries()) {
    if (token.type === 'heading_open') openSection(open, token, tokens[at + 1]);
    else if (tokens[at - 1]?.type !== 'heading_open') take(open, token, tokens[at - 1]);
  }
  return root;
};

function blockOf(kind: string, token?: Token): Block {
  return { kind, text: '', children: [], line: token?.map?.[0] };
}

function textOf(token: Token): string {
  return token.content.replace(LEADING_NUMBERS, '');
}

/** A heading ends the sections of its own level and below. */
function openSection(open: Block[], heading: Token, title: Token): void {
  while ((open[open.length - 1].name ?? '') >= heading.tag) open.pop();
  const section = { ...blockOf('section', heading), name: heading.tag };
  section.children.push({ kind: 'heading', text: textOf(title), line: section.line });
  open[open.length - 1].children.push(section);
  open.push(section);
}

function take(open: Block[], token: Token, previous: Token | undefined): void {
  const parent = open[open.length - 1];
  const kind = KINDS[token.type];
  if (token.type === 'inline') parent.text += `${textOf(token)}\n`;
  // HTML is often a marker or an anchor between sections, which belongs to neither.
  else if (token.type === 'html_block')
    (parent.kind === 'section' ? open[0] : parent).text += `${token.content}\n`;
  else if (token.nesting < 0 && token.type.replace('_close', '_open') in KINDS) {
    while (open[open.length - 1].kind === 'section') open.pop();
    open.pop();
  } else if (kind && token.nesting === 0)
    parent.children.push({ ...blockOf(kind, token), text: textOf(token) });
  else if (kind) {
    // Another bullet starts another list for the parser, but not for a reader.
    const continues = kind.endsWith('list') && previous?.type === token.type.replace('_open', '_close');
    if (!continues) parent.children.push(blockOf(kind, token));
    open.push(parent.children[parent.children.length - 1] as Block);
  }
}
