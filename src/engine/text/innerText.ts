/** In Markdown, front matter, fences, comments and HTML blocks are texts of their own kind. */
import { firstWhere } from './firstWhere';
import { type Format, formatOf, sniffFormat } from './Format';
import type { Lines } from './Lines';
import { type Passage, passageOf } from './Passage';
import { remembered } from './remembered';
import type { LineSpan } from './scope';

const FENCE = /^[\s>]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})\s*([\w+#-]*)/;
const HTML_BLOCK = /^ {0,3}<(?:(table|div|ul|ol|dl|details|select|section|picture)\b|!--)/i;

export interface InnerText extends LineSpan {
  format: Format;
  /** A fence or the dashes of front matter stand on the lines round it. */
  isFenced: boolean;
  passage?: Passage;
}

/** The passage of the inner text that some document lines lie in; else the passage itself. */
export function passageAround(passage: Passage, span: LineSpan, patterns: string[]): Passage {
  const { raw } = passage;
  const inner = passage.format === 'markdown' ? innerTextAt(raw, span.first - raw.firstLine) : undefined;
  if (!inner || span.first - raw.firstLine < inner.first || span.last - raw.firstLine > inner.last)
    return passage;
  const text = raw.slice(inner.first, inner.last);
  const format = inner.format === 'text' ? sniffFormat(text) : inner.format;
  // A sample of code is often cut short, so one that does not fit its language is not at fault.
  return (inner.passage ??= {
    ...passageOf({ text, firstLine: raw.firstLine + inner.first, format }, patterns),
    isSniffed: true,
  });
}

/** The inner text that a line belongs to, also as its fence. */
export function innerTextAt(lines: Lines, line: number): InnerText | undefined {
  const texts = innerTexts(lines);
  const text = texts.at(
    firstWhere(0, texts.length, (at) => texts[at].last + Number(texts[at].isFenced) >= line),
  );
  return text && text.first - Number(text.isFenced) <= line ? text : undefined;
}

export const innerTexts = remembered((lines: Lines): InnerText[] => {
  const texts: InnerText[] = [];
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
      : (FENCE.exec(text) ?? []);
    const [html, tag] = HTML_BLOCK.exec(text) ?? [];
    if (fence) {
      const end = lineWhere(line + 1, (other) => other.replace(/^[\s>]+/, '').startsWith(fence));
      texts.push({
        first: line + 1,
        last: end - 1,
        format: formatOf(`.${info}`, info.toLowerCase()),
        isFenced: true,
      });
      line = end;
    } else if (html) {
      const end = lineWhere(line, (other) =>
        tag ? other.includes(`</${tag}>`) || other.trim() === '' : other.includes('-->'),
      );
      if (end > line && end < lines.count && !lines.isBlank(end))
        texts.push({ first: line, last: end, format: tag ? 'html' : 'text', isFenced: false });
      line = end;
    }
  }
  return texts;
});
