import { Profile } from '../profile/Profile';
import { CLOSE_FIT } from '../profile/RowModel';
import { onlyLabels } from '../readers/blocks/readParagraphs';
import { isRefusal } from '../Result';
import { isLetter } from '../text/chars';
import type { Passage } from '../text/Passage';
import type { Mark } from '../text/scope';
import { spread } from '../text/spread';
import type { Field, FieldStyle } from '../tree/fields/Field';
import { FieldFinder } from '../tree/fields/FieldFinder';
import { fieldAt, walkFields } from '../tree/fields/walkFields';
import type { List } from '../tree/List';
import { linesOfRecord } from '../tree/Records';
import type { Run } from '../tree/walk';

/** A list that the cursor is in, with the cursor's record and the run of like records round it. */
export interface CursorLevel extends Run {
  record: number;
}

const SAMPLE_RECORDS = 40;

/** What the cursor is on, and how often the records of a level have the like. */
export class PointedName {
  readonly isOnValue: boolean;
  private readonly profile: Profile;
  private readonly line: number;

  constructor(
    passage: Passage,
    private readonly cursor: Mark,
    private readonly innermost: CursorLevel | undefined,
  ) {
    this.profile = Profile.of(passage.lines, passage.format);
    this.line = cursor.line - passage.lines.firstLine;
    const token = this.profile
      .tokens(this.line)
      .find(({ to }) => to >= passage.lines.start(this.line) + cursor.from);
    const isOnLetter = isLetter(passage.lines.text.charCodeAt(passage.lines.start(this.line) + cursor.from));
    this.isOnValue = token !== undefined && /\d/.test(token.text) && (token.class === 'value' || !isOnLetter);
  }

  /** The cursor is on a named field that its record has once, and that the other records have too. */
  isFieldOf(level: CursorLevel): boolean {
    const { list } = level;
    const sample = sampleOf(level);
    if (list.fields) {
      const field = this.fieldIn(level);
      const isOnNumber =
        /(?:^|\.)\d\w*$/.test(field?.path ?? '') &&
        field !== undefined &&
        this.offsetIn(list) < field.start - 1;
      if (!field || isOnNumber || field.isOwn || field.path === '' || !this.isOnly(level, field))
        return false;
      const values = this.valuesOf(level, field.path.endsWith('td') ? field.place : field.path);
      const holders = values.length;
      // Statements that happen to share a name are no list, and neither is a field that says the same in all.
      const areStatements = !list.fields.syntax.isData && list.roleOf?.(level.record) !== 'member';
      if (
        level !== this.innermost &&
        (areStatements || new Set(values).size === 1) &&
        this.isRepeatedIn(this.innermost as CursorLevel)
      )
        return false;
      // Records with names of their own are often of different sorts, which share a field by chance.
      return holders > 1 && (!this.hasOwnName(level) || 2 * holders > sample.length);
    }
    if (!this.isInside(level)) return false;
    const { name, isField } = this.profile.lead(this.line);
    const labels = sample.map((record) => this.labelsOf(level, record));
    const own = this.labelsOf(level, level.record);
    const holdersOf = (label: string): number => labels.filter((other) => other.includes(label)).length;
    const isShared = (label: string): boolean => holdersOf(label) >= Math.max(2, CLOSE_FIT * sample.length);
    return (
      own.includes(name) &&
      (isField ? holdersOf(name) > 1 : isShared(name) && 2 * own.filter(isShared).length >= own.length)
    );
  }

  /** At least half of the other records have something in the same place. */
  isRepeatedIn(level: CursorLevel): boolean {
    const { list, record } = level;
    const others = sampleOf(level).filter((other) => other !== record);
    const isHalf = (count: number): boolean => count > 0 && 2 * count >= others.length;
    if (record < 0 || list.table?.names || list.ownKey?.type === 'date') return true;
    if (isRefusal(list.limits?.([record], false))) return false;
    if (this.isInside(level) && this.innermost !== level) {
      if (!list.fields)
        return isHalf(
          others.filter((other) => this.labelsOf(level, other).includes(this.profile.lead(this.line).name))
            .length,
        );
      const field = this.fieldIn(level);
      return field !== undefined && isHalf(this.valuesOf(level, field.place).length - 1);
    }
    const shift = list.lines.firstLine - this.profile.lines.firstLine;
    const isLike = (other: number): boolean => {
      const { head, last } = linesOfRecord(list.records, other);
      const hasForm =
        list.isStated || this.profile.lead(shift + head).form === this.profile.lead(this.line).form;
      return hasForm && (!this.isOnValue || /\d/.test(list.lines.slice(head, Math.min(last, head + 20))));
    };
    return isHalf(others.filter(isLike).length);
  }

  /** Without the records at the ends that are of another sort and lack the pointed field, as `<metadata>` does before `<wpt>`. */
  trimmed(level: CursorLevel): CursorLevel {
    const { list, record } = level;
    const field = list.fields && list.roleOf && record >= 0 ? this.fieldIn(level) : undefined;
    if (
      !field ||
      field.isOwn ||
      (list.separators && list.roleOf?.(record) === 'member') ||
      list.fields?.isIndented
    )
      return level;
    const finder = new FieldFinder(field.path, list.fields as FieldStyle, false);
    const startOf = (at: number): string =>
      /^\s*(\D[^\s\d>]*)/.exec(list.lines.slice(linesOfRecord(list.records, at).head))?.[1] ?? '';
    const isOther = (at: number): boolean => startOf(at) !== startOf(record) && !this.holds(list, at, finder);
    let { from, to } = level;
    while (isOther(from)) from++;
    while (isOther(to - 1)) to--;
    return { ...level, from, to };
  }

  private isInside({ list, record }: CursorLevel): boolean {
    if (record < 0) return false;
    const { head, last } = linesOfRecord(list.records, record);
    return list.lines.firstLine + head < this.cursor.line || (last > head && this.innermost?.list !== list);
  }

  private fieldIn({ list, record }: CursorLevel): Field | undefined {
    const offset = this.offsetIn(list);
    return list.fields && record >= 0
      ? fieldAt(list.lines, linesOfRecord(list.records, record), offset, list.fields)
      : undefined;
  }

  private offsetIn({ lines }: List): number {
    return lines.start(this.cursor.line - lines.firstLine) + this.cursor.from;
  }

  private isOnly({ list: { lines, records, fields }, record }: CursorLevel, { path }: Field): boolean {
    const { head, last } = linesOfRecord(records, record);
    let count = 0;
    return (
      path.endsWith('td') ||
      !walkFields(
        lines.text,
        lines.start(head),
        lines.end(last),
        fields as FieldStyle,
        (field) => field.path === path && ++count > 1,
      )
    );
  }

  private hasOwnName({ list, record }: CursorLevel): boolean {
    if (list.areSections) return !list.roleOf;
    return (
      list.fields?.areNamed === true &&
      !'{[('.includes(list.lines.text[list.lines.contentStart(linesOfRecord(list.records, record).head)])
    );
  }

  /** What the sampled records have in a field. */
  private valuesOf(level: CursorLevel, path: string): string[] {
    const finder = new FieldFinder(path, level.list.fields as FieldStyle, false);
    return sampleOf(level).flatMap((record) =>
      this.holds(level.list, record, finder) ? level.list.lines.text.slice(finder.start, finder.end) : [],
    );
  }

  private holds({ lines, records }: List, record: number, finder: FieldFinder): boolean {
    const { head, last } = linesOfRecord(records, record);
    return finder.find(lines.text, lines.start(head), lines.end(last));
  }

  private labelsOf({ list }: CursorLevel, record: number): string[] {
    const shift = list.lines.firstLine - this.profile.lines.firstLine;
    const { head, last } = linesOfRecord(list.records, record);
    return onlyLabels(this.profile, { head: shift + head, last: shift + last });
  }
}

function sampleOf({ from, to, record }: CursorLevel): number[] {
  return [...new Set([...spread(from, to, SAMPLE_RECORDS), record])].filter((at) => at >= 0);
}
