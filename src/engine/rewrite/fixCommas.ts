import { COMMA } from '../text/chars';
import { codeEnd, isCloser, isComment } from '../text/codeLines';
import { EMPTY, type Lines } from '../text/Lines';
import type { Arrangement } from './arrange';

/**
 * Where every item but the last ends in a comma, the new text of the two lines that keep it so.
 * Records without a key count as items if they have a comma, or are the list's last JSON value.
 */
export function fixCommas(
  lines: Lines,
  { units, places, placed }: Arrangement,
  forms: Int32Array,
): Map<number, string> {
  const patches = new Map<number, string>();
  const endLine = (record: number): number => {
    let line = units.last[record];
    while (line > units.first[record] && (lines.isBlank(line) || isComment(lines, line))) line--;
    return line;
  };
  const hasComma = (record: number): boolean =>
    lines.text.charCodeAt(codeEnd(lines, endLine(record)) - 1) === COMMA;
  const isListed = (record: number): boolean =>
    forms[record] !== 0 || (!isComment(lines, endLine(record)) && hasComma(record));
  const isLiteral = (record: number): boolean =>
    !isCloser(lines, units.first[record]) &&
    /^\s*(?:["{[]|(?:null|true|false)\b)/.test(lines.slice(units.first[record]));

  const oldLast = places.findLast((record) => isListed(record) || isLiteral(record));
  const newLast = placed.findLast((record) => record !== EMPTY && (record === oldLast || isListed(record)));
  if (oldLast === undefined || newLast === undefined || oldLast === newLast || hasComma(oldLast))
    return patches;
  if (!places.every((record) => record === oldLast || forms[record] === 0 || hasComma(record)))
    return patches;
  if (areCsvRows(lines.slice(endLine(oldLast)), lines.slice(endLine(newLast)))) return patches;

  const patch = (record: number, removed: number, added: string): void => {
    const line = endLine(record);
    const end = codeEnd(lines, line);
    patches.set(
      line,
      lines.text.slice(lines.start(line), end - removed) + added + lines.text.slice(end, lines.end(line)),
    );
  };
  // A list that ends in a semicolon, as a Java enum does, must still end in it.
  const terminator = lines.text[codeEnd(lines, endLine(oldLast)) - 1] === ';' ? ';' : '';
  patch(oldLast, terminator.length, ',');
  patch(newLast, 1, terminator);
  return patches;
}

/** In `a,3,` above `b,1,x` the final comma stands before an empty cell. */
function areCsvRows(one: string, other: string): boolean {
  return (
    one.split(',').length === other.split(',').length &&
    /^[^\s[({]/.test(one) &&
    /,\S/.test(one) &&
    !/ (?:\/\/|#) /.test(one)
  );
}
