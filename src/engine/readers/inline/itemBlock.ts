import type { Options } from '../../options/Options';
import type { Refusal } from '../../Result';
import { type Block, blockOf } from '../../text/Block';
import { nextDigit } from '../../text/chars';
import { isDelimited } from '../../text/Format';
import { laterPassage, type Passage } from '../../text/Passage';
import type { Mark, Span } from '../../text/scope';
import { syntaxOf } from '../../text/syntaxes';
import { ALIGNED } from '../../tree/Cells';
import { lineName, quoted } from '../../wording';
import { type Cutting, selectedItems, startsWithValue, textOf } from './cutItems';
import { LineBrackets } from './LineBrackets';

/** `1,200,300`, `$12,500.50`. */
const ONE_NUMBER = /^\W{0,3}[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\W{0,2}$/;
const LONGEST_NUMBER = 200;

/**
 * The items of some selections in one line, as a block that has each on a line of its own. So keys, order and doubts
 * are those of lines. One selection is cut into items, and each of several is one. Nothing if there are fewer than two.
 */
export function itemBlock(passage: Passage, marks: Mark[], options: Options): Block | Refusal | undefined {
  const [{ line }] = marks;
  const text = passage.raw.slice(line - passage.raw.firstLine);
  const selected = marks.filter(({ from, to }) => from < to);
  const cuttings = selected.map((span) => cuttingOf(passage, text, span, options));
  const unmatched = cuttings.find(({ brackets }) => brackets.unmatched >= 0)?.brackets.unmatched;
  if (unmatched !== undefined)
    return {
      refused: 'wouldBreak',
      line,
      message: `The ${'()[]{}'.includes(text[unmatched]) ? 'bracket' : 'quote'} at character ${unmatched + 1} of ${lineName(line)} is not matched within the selection; select whole items.`,
    };
  const items = selected.length === 1 ? itemsOf(cuttings[0], selected[0], options) : selected;
  if (items.length < 2) return undefined;
  const all = text.slice(items[0].from, Math.min(items[items.length - 1].to, items[0].from + LONGEST_NUMBER));
  if (selected.length === 1 && mayBeOneNumber(cuttings[0], items[0]) && ONE_NUMBER.test(all))
    return {
      refused: 'ambiguous',
      line,
      message: `${quoted(all)} on ${lineName(line)} may be one number or ${items.length}; set delimiter to "," to sort them.`,
      remedies: [{ title: 'Split at the Commas', options: { delimiter: ',' } }],
    };
  const own = laterPassage(
    { format: 'text', isSniffed: false, unseen: passage.unseen },
    items.map((item) => textOf(text, item)).join('\n'),
    line,
  );
  return {
    ...blockOf(own, { first: line, last: line + items.length - 1 }),
    isWhole: false,
    items: { text, spans: items, selected },
  };
}

export function cuttingOf({ format }: Passage, text: string, span: Span, { delimiter }: Options): Cutting {
  const syntax = syntaxOf(format);
  const hasSyntax = syntax?.brackets === 'punctuation';
  const ahead = hasSyntax ? new LineBrackets(text, { from: 0, to: span.from }, syntax) : undefined;
  // A selection may lie inside a string or a comment.
  const isQuoted = ahead !== undefined && (ahead.end < span.from || ahead.hasOpenQuote);
  return {
    isCode: hasSyntax && !isQuoted && !syntax.isData && format !== 'shell',
    brackets: new LineBrackets(text, span, isQuoted ? undefined : syntax),
    separator: delimiter === 'auto' || delimiter === ALIGNED ? undefined : delimiter,
    commasGroup:
      (!hasSyntax || isQuoted) &&
      !isDelimited(format) &&
      !/[[{]$/.test(text.slice(Math.max(0, span.from - 20), span.from).trimEnd()),
  };
}

function mayBeOneNumber({ brackets, commasGroup, separator }: Cutting, first: Span): boolean {
  return commasGroup && separator === undefined && !/[[{]/.test(brackets.text.charAt(first.from - 1));
}

/** Blanks part items only in a list: `30 oak` is one item, unless words are to be sorted, and so is an expression. */
function itemsOf(cutting: Cutting, { from }: Span, options: Options): Span[] {
  const { text, end } = cutting.brackets;
  const items = selectedItems(cutting, { from, to: end });
  if (items.length < 2 || text.slice(items[0].to, items[1].from).trim() !== '') return items;
  const isOperator = (item: Span): boolean => /^[=+*/<>&^%?:!]+$/.test(textOf(text, item));
  const isLiteral = (item: Span): boolean => startsWithValue(text, item) || /["'([{]/.test(text[item.from]);
  if (items.some(isOperator) || (cutting.isCode && !items.every(isLiteral))) return [];
  const wantsValues = options.pattern === '' && options.type === 'auto' && !options.values;
  const numbered = items.filter((item) => nextDigit(text, item.from, item.to) < item.to);
  return wantsValues && numbered.length === 1 ? [] : items;
}
