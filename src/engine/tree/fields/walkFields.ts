import type { Lines } from '../../text/Lines';
import type { OwnLines } from '../Records';
import type { Field, FieldStyle, Visit } from './Field';
import { PairWalk } from './PairWalk';
import { walkElements } from './walkElements';
import { walkIndented } from './walkIndented';

/** Visits the values of a record with their names, in JSON, YAML, code, `name=value` pairs and XML. Says whether a visit ended the walk. */
export function walkFields(text: string, from: number, to: number, style: FieldStyle, visit: Visit): boolean {
  if (style.syntax.brackets === 'tags') return walkElements(text, from, to, style.syntax, visit);
  const top = { path: '', place: '', count: 0 };
  return style.isIndented
    ? walkIndented(text, from, to, style, visit)
    : new PairWalk(text, style, top, visit).walk(from, to);
}

const MOST_FIELDS = 200;

/** The first fields of a record. */
export function fieldsIn(text: string, from: number, to: number, style: FieldStyle): Field[] {
  const fields: Field[] = [];
  walkFields(text, from, to, style, (field) => fields.push(field) >= MOST_FIELDS);
  return fields;
}

/** The field whose name or value is at an offset; else the next on that line, else the last before it on that line. */
export function fieldAt(
  lines: Lines,
  { head, last }: OwnLines,
  offset: number,
  style: FieldStyle,
): Field | undefined {
  const line = lines.lineAt(offset);
  let found: Field | undefined;
  walkFields(lines.text, lines.start(head), lines.end(last), style, (field) => {
    if (field.nameStart > lines.end(line)) return true;
    if (field.end >= lines.start(line) && !(found && offset <= found.end + 1 && offset < field.nameStart))
      found = field;
    return field.end >= offset;
  });
  // On the record's own name, the cursor is on none of the fields inside it.
  const isOnName =
    style.areNamed && line === head && !/[:=([{]/.test(lines.text.slice(lines.start(head), offset + 1));
  return isOnName && !found?.isOwn ? undefined : found;
}
