/** Front matter, fences and HTML blocks in Markdown are text of their own kind. */
import { type Format, formatOf, sniffFormat } from './Format';
import type { Lines } from './Lines';
import { type Passage, passageOf } from './Passage';
import type { LineSpan } from './scope';

const HTML_BLOCK = /^ {0,3}<(table|div|ul|ol|dl|details|select|section|picture)\b/i;

/** The passage of the inner text that some document lines lie in; else the passage itself. */
export function passageAround(passage: Passage, span: LineSpan, patterns: string[]): Passage {
  const { raw } = passage;
  const [first, last] = [span.first - raw.firstLine, span.last - raw.firstLine];
  const inner =
    passage.format === 'markdown'
      ? innerTexts(raw).find((text) => text.first <= first && last <= text.last)
      : undefined;
  if (!inner) return passage;
  const text = raw.slice(inner.first, inner.last);
  const format = inner.format === 'text' ? sniffFormat(text) : inner.format;
  // A sample of code is often cut short, so one that does not fit its language is not at fault.
  return {
    ...passageOf({ text, firstLine: raw.firstLine + inner.first, format }, patterns),
    isSniffed: true,
  };
}

const known = new WeakMap<Lines, (LineSpan & { format: Format })[]>();

export function innerTexts(lines: Lines): (LineSpan & { format: Format })[] {
  const texts = known.get(lines) ?? [];
  if (known.has(lines)) return texts;
  known.set(lines, texts);
  const lineWhere = (from: number, test: (text: string) => boolean): number => {
    let line = from;
    while (line < lines.count && !test(lines.slice(line))) line++;
    return line;
  };
  for (let line = 0; line < lines.count; line++) {
    const text = lines.slice(line);
    const isFront = line === 0 && (text === '---' || text === '+++');
    const [, fence, info = ''] = isFront
      ? [text, text, text === '---' ? 'yaml' : 'toml']
      : (/^\s*(`{3,}(?!.*`)|~{3,})\s*([\w+#-]*)/.exec(text) ?? []);
    const tag = HTML_BLOCK.exec(text)?.[1];
    if (fence === undefined && tag === undefined) continue;
    const end = lineWhere(line + Number(!tag), (other) =>
      tag
        ? other.includes(`</${tag}>`) || other.trim() === ''
        : other.trimStart().startsWith(fence as string),
    );
    if (!tag)
      texts.push({ first: line + 1, last: end - 1, format: formatOf(`.${info}`, info.toLowerCase()) });
    else if (end < lines.count && !lines.isBlank(end)) texts.push({ first: line, last: end, format: 'html' });
    line = end;
  }
  return texts;
}
