export const TYPE_NAMES = [
  'number',
  'hex',
  'size',
  'duration',
  'date',
  'version',
  'ip',
  'sequence',
  'quantity',
  'text',
  'length',
] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

/** How one key is found, read and ordered. */
export interface KeySettings {
  pattern: string;
  ignoreCase: boolean;
  column: number | string | null;
  field: string;
  delimiter: string;
  type: TypeName | 'auto';
  values: string[] | null;
  collation: string;
  decimalSeparator: 'auto' | '.' | ',';
  dateOrder: 'auto' | 'dayFirst' | 'monthFirst' | 'yearFirst';
  firstYear: number;
  order: 'ascending' | 'descending';
  min: number | string | null;
  max: number | string | null;
}

/** A key as it is read: its options, and what `unique` asks of it. */
export interface KeyOptions extends KeySettings {
  ignoresCaseOfText?: boolean;
  isWholeRecord?: boolean;
}

export interface SortOptions {
  thenBy: Partial<KeySettings>[];
  header: 'auto' | number;
  footer: 'auto' | number;
  missingKey: 'last' | 'first' | 'stay' | 'withPrevious' | 'withNext' | 'refuse';
  record: 'auto' | 'line' | 'indent' | 'paragraph' | 'item' | 'entry' | 'section';
  eachGroup: boolean | 'comment';
  depth: number | 'all';
  renumber: boolean;
  fixCommas: boolean;
  unique: boolean | 'records' | 'ignoreCase';
  maxRange: number;
  onRangeTooLarge: 'radix' | 'refuse';
  showPanel: 'auto' | 'always' | 'onNotice' | 'never';
}

export type Options = KeySettings & SortOptions;

/** Whether a key is all of its text, and not the first value in it. */
export function readsWholeText({ type, values }: KeyOptions): boolean {
  return type === 'sequence' || type === 'text' || type === 'length' || values !== null;
}
