import type { Refusal } from '../../Result';
import type { Format } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import type { Scan } from '../../text/Scan';
import type { LineSpan } from '../../text/scope';
import { SYNTAXES } from '../../text/syntaxes';
import { lineName } from '../../wording';
import type { FieldStyle } from '../fields/walkFields';
import { wouldBreak } from '../Shape';
import { bracketList } from './bracketList';
import type { List } from './List';
import { scanOf, scanOfPart } from './scanOf';
import { looksLikeYaml, yamlList } from './yamlList';

/** A passage as lists within lists. */
export interface Outline {
  root: List;
  lines: Lines;
  /** Absent for YAML. */
  scan?: Scan;
  fields: FieldStyle;
  isData: boolean;
}

/**
 * Answers nothing for text that is not of a language with items. Where the scanner cannot follow a
 * program to its end, as with HTML's optional tags, a `selection` that is sound by itself will do.
 */
export function outlineOf(
  passage: Passage,
  isForced: boolean,
  selection?: LineSpan,
): Outline | Refusal | undefined {
  const { lines, isSniffed } = passage;
  const format =
    isForced && !SYNTAXES[passage.format] && passage.format !== 'yaml' ? guessed(lines) : passage.format;
  if (format === 'yaml') {
    const fields = { isIndented: true, toLineEnd: true, unwraps: true };
    return looksLikeYaml(lines)
      ? { root: yamlList(lines, 0, lines.count), lines, fields, isData: true }
      : undefined;
  }
  const syntax = SYNTAXES[format];
  if (!syntax || (syntax.hasNoItems && !isForced)) return undefined;
  let scan = scanOf(passage, format);
  let { first, last } = { first: 0, last: lines.count - 1 };
  const { fault } = scan;
  if (fault) {
    if (isSniffed && format !== 'json') return undefined;
    const line = lines.firstLine + fault.line;
    const message = `On ${lineName(line)}, ${fault.cause}, so the items cannot be told apart`;
    if (fault.isTooDeep) return { refused: 'tooLarge', line, message: `${message}; flatten the document.` };
    const alone =
      selection &&
      (!syntax.isData || format === 'html') &&
      scanOfPart(lines, lines.start(selection.first), lines.end(selection.last), syntax);
    if (!alone || alone.fault) return wouldBreak(line, `${message}; correct that first.`);
    [scan, { first, last }] = [alone, selection];
  }
  const fields = { syntax, toLineEnd: syntax.brackets === 'none', unwraps: true };
  return { root: bracketList(scan, first, last), lines, scan, fields, isData: syntax.isData ?? false };
}

function guessed(lines: Lines): Format {
  if (/^\s*</.test(lines.text)) return 'xml';
  return looksLikeYaml(lines) && !/[,{[(]\s*$/m.test(lines.text) ? 'yaml' : 'c';
}
