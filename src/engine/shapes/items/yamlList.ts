/**
 * The items of YAML, by indentation. Tests hold this against the `yaml` package, which is not bundled: all that is
 * needed here is where items start and end, and that also in templates and fragments which a parser rejects.
 */
import type { Lines } from '../../text/Lines';
import { YAML_FLOW, YAML_NAME } from '../../text/syntaxes';
import { bracketList } from './bracketList';
import type { Item, List } from './List';
import { scanOfPart } from './scanOf';

const DASH = /^-(?:\s|$)/;
const MARKER = /^(?:---|\.\.\.|%)/;
/** A line whose value is on the lines below, and is no text. */
const OPENS = /(?:^-|:)(?:\s+[&!]\S*)*(?:\s+#.*)?\s*$/;
/** What stands before a list or mapping in brackets. */
const BEFORE_FLOW =
  /^(?:-\s+)*(?:(?:"[^"]*"|'[^']*'|[^\s"'#[{](?:[^#]|(?<!\s)#)*?):\s+)?(?:[&!]\S*\s+)*(?=[[{])/;

export function looksLikeYaml(lines: Lines): boolean {
  const line = nextContent(lines, 0, lines.count);
  const text = line < lines.count ? contentOf(lines, line) : '';
  return DASH.test(text) || MARKER.test(text) || YAML_NAME.test(text) || /^[[{?]/.test(text);
}

export function yamlList(lines: Lines, from: number, to: number): List {
  const items: Item[] = [];
  let floor = from;
  for (let head = nextContent(lines, from, to); head < to; head = nextContent(lines, floor, to)) {
    let first = head;
    while (first > floor && isComment(lines, first - 1)) first--;
    const last = lastLine(lines, head, to);
    let tail = last;
    while (tail > head && isComment(lines, tail)) tail--;
    const text = contentOf(lines, head);
    // Anything else is a marker, or a line of one long text.
    const isItem =
      DASH.test(text) || (YAML_NAME.test(text) && !text.startsWith('<<')) || text.startsWith('? ');
    const role = isItem && !MARKER.test(lines.slice(head)) ? 'movable' : 'fixed';
    items.push({ first, head, last, tail, role });
    floor = last + 1;
  }
  return { items, kind: 'elements', inner: (item) => innerList(lines, item) };
}

function innerList(lines: Lines, { head, last }: Item): List | undefined {
  const text = contentOf(lines, head);
  if (BEFORE_FLOW.test(text) && !/^-\s+[^[{]*:\s/.test(text)) return flowList(lines, head, last);
  const lead = /^(?:-\s+)+/.exec(text)?.[0].length ?? 0;
  const isCompact = lead > 0 && (YAML_NAME.test(text.slice(lead)) || text.slice(1, lead).includes('-'));
  if (head === last || !(isCompact || OPENS.test(text))) return undefined;
  if (!isCompact) return yamlList(lines, head + 1, last + 1);

  // The first entry shares its line with the dash, so it stays, with all that is below it.
  const column = lines.indent(head) + (/^-\s+/.exec(text)?.[0].length ?? 0);
  const own: Item = {
    first: head,
    head,
    last: lastLine(lines, head, last + 1, column, text.slice(column - lines.indent(head))),
    role: 'fixed',
  };
  const rest = yamlList(lines, own.last + 1, last + 1);
  const below = own.last > head && !text.slice(1, lead).includes('-') && OPENS.test(text);
  return {
    ...rest,
    items: [own, ...rest.items],
    inner: (item, span) =>
      item !== own ? rest.inner(item, span) : below ? yamlList(lines, head + 1, own.last + 1) : undefined,
  };
}

/** In brackets, indentation says nothing. */
function flowList(lines: Lines, head: number, last: number): List | undefined {
  const from = lines.contentStart(head) + (BEFORE_FLOW.exec(contentOf(lines, head))?.[0].length ?? 0);
  const scan = scanOfPart(lines, from, lines.end(last), YAML_FLOW);
  let bracket = scan.fault ? undefined : scan.within[head + 1];
  while (bracket?.outer) bracket = bracket.outer;
  return bracket && bracketList(scan, bracket.first, bracket.last, bracket, bracket.opener);
}

function lastLine(
  lines: Lines,
  head: number,
  to: number,
  depth: number = lines.indent(head),
  text: string = contentOf(lines, head),
): number {
  if (MARKER.test(lines.slice(head))) return head;
  const takesDashes = !DASH.test(text) && OPENS.test(text);
  let last = head;
  for (let line = head + 1; line < to; line++) {
    if (lines.isBlank(line)) continue;
    if (lines.indent(line) <= depth) {
      const next = contentOf(lines, line);
      if (next.startsWith('#')) continue;
      const belongs =
        (takesDashes && DASH.test(next)) ||
        /^:(?:\s|$)/.test(next) ||
        (/^[\]}]/.test(next) && /[[{]/.test(text));
      if (lines.indent(line) < depth || !belongs) break;
    }
    last = line;
  }
  // A text that keeps its final line breaks has the empty lines below as its own.
  if (/[|>]\d?\+\d?\s*$/m.test(lines.slice(head, last)))
    while (last + 1 < Math.min(to, lines.count - 1) && lines.isBlank(last + 1)) last++;
  return last;
}

function contentOf(lines: Lines, line: number): string {
  const start = lines.contentStart(line);
  return lines.text.slice(start, Math.min(lines.end(line), start + 1000));
}

function isComment(lines: Lines, line: number): boolean {
  return lines.text[lines.contentStart(line)] === '#';
}

function nextContent(lines: Lines, from: number, to: number): number {
  let line = from;
  while (line < to && (lines.isBlank(line) || isComment(lines, line))) line++;
  return line;
}
