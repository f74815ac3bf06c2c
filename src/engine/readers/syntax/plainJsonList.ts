import type { Options } from '../../options/Options';
import type { Block } from '../../text/Block';
import { COMMA } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { JSON_STRING, SYNTAXES } from '../../text/syntaxes';
import { firstValueKey } from '../../tree/fields/literals';
import type { List } from '../../tree/List';
import type { Records } from '../../tree/Records';

const PLAIN = String.raw`[^"'/()[\]{}]*`;
const DEPTH = 5;

function nested(depth: number): string {
  const inner = `${PLAIN}(?:(?:${JSON_STRING}${depth > 1 ? `|${nested(depth - 1)}` : ''})${PLAIN})*`;
  return String.raw`\{${inner}\}|\[${inner}\]`;
}

const OPENING = /\s*\[[ \t]*\r?\n/y;
const ITEM = new RegExp(String.raw`[ \t]*(?:${nested(DEPTH)})(?=,?\r?\n)`, 'y');
const CLOSING = /\s*\]\s*$/y;

/**
 * The items of a JSON document that is one list of objects or lists, each on lines of its own and without comments.
 * It finds what the scanner finds, which a test checks; on 100,000 objects the scanner took half of the sort's time.
 */
export function plainJsonList(lines: Lines): Records | undefined {
  const { text, starts } = lines;
  let line = lines.lineAt(endOf(OPENING, text, 0));
  if (line === 0) return undefined;
  const [first, last] = [new Uint32Array(lines.count), new Uint32Array(lines.count)];
  for (let count = 0; ; line++) {
    const end = endOf(ITEM, text, starts[line]);
    if (end === 0) break;
    first[count] = line;
    while (starts[line + 1] < end) line++;
    last[count++] = line;
    if (text.charCodeAt(end) === COMMA) continue;
    if (count < 2 || endOf(CLOSING, text, end) === 0) break;
    return { first: first.subarray(0, count), last: last.subarray(0, count), areRows: false };
  }
  return undefined;
}

/** 0 where it does not match, or an item is so large that matching runs out of stack. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  try {
    return pattern.test(text) ? pattern.lastIndex : 0;
  } catch {
    return 0;
  }
}

/** The list of a block that is all of such a document, where the options leave it as it is. */
export function quickJsonList({ passage, lines, isWhole }: Block, options: Options): List | undefined {
  const isPlain =
    options.record === 'auto' &&
    options.depth === 1 &&
    options.header === 'auto' &&
    options.footer === 'auto';
  const records = isPlain && isWhole && passage.format === 'json' ? plainJsonList(lines) : undefined;
  if (!records) return undefined;
  const fields = { syntax: SYNTAXES.json };
  const separators = { ...fields, marks: [','] };
  return {
    kind: 'item',
    lines,
    records,
    isStated: true,
    isEnclosed: true,
    fields,
    separators,
    ownKey: firstValueKey(fields),
  };
}
