import { areNames } from '../keys/areNames';
import { readKeys } from '../keys/readKeys';
import { escaped } from '../options/compilePattern';
import type { NamedKey } from '../options/NamedKey';
import { Profile } from '../profile/Profile';
import { isRefusal } from '../Result';
import { PLAIN_LINE } from '../text/syntaxes';
import { fieldsIn } from '../tree/fields/walkFields';
import { quoted } from '../wording';
import type { Point } from './Point';

/**
 * The key for a word that is pointed at. Beside a value, a cursor on a word still means the value,
 * unless the word is selected or is itself the value of a name. A selected name with digits is a word too.
 */
export function wordKey(point: Point): NamedKey | undefined {
  const { sample, line, offset, end: selectionEnd, values } = point;
  const { lines } = sample.block;
  const [from, to] = [lines.start(line), lines.end(line)];
  const field = fieldsIn(lines.text, from, to, { syntax: PLAIN_LINE }).find(
    ({ start, end }) => start <= offset && offset < end,
  );
  const ahead = lines.text.slice(from, offset + 1).match(/[^ \t]+/g) ?? [];
  const isOnValue = values.some(
    ({ start, end }) => start <= Math.max(offset, selectionEnd - 1) && offset <= end,
  );
  const selectsLetters =
    (isOnName(point) && ahead.length > 1 && !field) ||
    /^\s*[^\s\d]*\p{L}\S*\s*$/u.test(lines.text.slice(offset, Math.min(selectionEnd, offset + 200)));
  if ((isOnValue && !selectsLetters) || ahead.length === 0) return undefined;
  const isNamed = field !== undefined && /=["']?$/.test(lines.text.slice(field.nameStart, field.start));
  if (!isNamed && values.length > 0 && offset === selectionEnd && !selectsLetters) return undefined;
  const named = placeOfWord(point, isNamed ? field.path : undefined, ahead.length);
  const texts = sample.textsOf(named.key);
  const spelled: string[] = [];
  sample.records.forEach((_, at) =>
    texts.locate(at, { readText: (text, start, end) => spelled.push(text.slice(start, end)) > 0 }),
  );
  // A word that all lines share is a label.
  if (!areNames(spelled)) return undefined;
  const keys = readKeys({ texts, isNamed: true });
  if (!isRefusal(keys) && keys.valueType.shape === 'words') return named;
  return selectsLetters && sample.key.type === 'auto'
    ? { ...named, key: { ...named.key, type: 'text' } }
    : undefined;
}

/** By the label of its line where records repeat that, else by its name, else by its place. */
function placeOfWord({ sample, line }: Point, path: string | undefined, column: number): NamedKey {
  const { lines, passage } = sample.block;
  const { label } = Profile.of(lines, passage.format).lead(line);
  const isLed = sample.list.hasLabelledLines && label !== '';
  return isLed
    ? {
        title: `text after ${quoted(label)}`,
        key: { pattern: String.raw`^\s*${escaped(label)}\b[\s:="'{]*(.*)`, type: 'text' },
      }
    : path !== undefined
      ? { title: `field ${quoted(path)}`, key: { field: path } }
      : { title: `field ${column}`, key: { column: column, delimiter: ' ' } };
}

/** The cursor is on the letters of a name with digits, such as `loop0` or `Gi0/24`, which then counts as a whole. */
export function isOnName({ sample: { block, key }, line, offset }: Point): boolean {
  const token = Profile.of(block.lines, block.passage.format)
    .tokens(line)
    .find(({ from, to }) => from <= offset && offset < to);
  const isName =
    token?.class === 'name' && /^\p{L}[\p{L}\w./-]*$/u.test(token.text) && !/^(?:v|PT?)\d/i.test(token.text);
  return isName && key.type === 'auto' && !/\d/.test(block.lines.text.slice(token.from, offset + 1));
}
