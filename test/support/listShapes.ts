/** One list of records, written in every shape that the engine reads. */
export interface Row {
  name: string;
  /** The key. A record may lack it. */
  cost?: string;
  /** A second number, which must not be taken for the key. */
  rank: number;
}

export interface Shape {
  file: string;
  record: (row: Row) => string;
  head?: string;
  tail?: string;
  /** What stands between two records, if more than a line break. */
  between?: string;
  /** The option that names the cost. */
  key?: object;
  /** The text does not state where its records start and end. */
  isGuessed?: boolean;
  /** The shape's syntax gives indentation no meaning. */
  ignoresIndent?: boolean;
  comment?: string;
}

const FIELD = { field: 'cost' };
const COLUMN = { column: 'cost' };
const BORDER = `+${'-'.repeat(42)}+${'-'.repeat(28)}+------+`;

const quoted = (text: string) => (/^\d+$/.test(text) ? text : JSON.stringify(text));
const cells = (name: string, cost = '', rank: number | string) => [
  name.padEnd(40),
  cost.padEnd(26),
  String(rank).padEnd(4),
];
const fields = ({ name, cost, rank }: Row, spell: (label: string, value: string) => string) =>
  Object.entries({ name, cost, rank }).flatMap(([label, value]) =>
    value === undefined ? [] : spell(label, String(value)),
  );
const pairs = (row: Row) =>
  fields(row, (label, value) => `${label}=${/ /.test(value) ? quoted(value) : value}`);
const labelled = (row: Row) => fields(row, (label, value) => `${label}: ${value}`);
const json = (row: Row) => fields(row, (label, value) => `"${label}": ${quoted(value)}`).join(', ');

export const SHAPES: Record<string, Shape> = {
  'plain lines': {
    file: 'a.txt',
    record: (row) => pairs(row).join(' '),
    key: FIELD,
    isGuessed: true,
    comment: '#',
  },
  CSV: {
    file: 'a.csv',
    head: 'name,cost,rank',
    record: ({ name, cost = '', rank }) => `${name},${cost},${rank}`,
    key: COLUMN,
  },
  'an aligned table': {
    file: 'a.txt',
    head: cells('name', 'cost', 'rank').join('  ').trimEnd(),
    record: ({ name, cost, rank }) => cells(name, cost, rank).join('  ').trimEnd(),
    key: COLUMN,
    isGuessed: true,
  },
  'a bordered table': {
    file: 'a.txt',
    head: `${BORDER}\n| ${cells('name', 'cost', 'rank').join(' | ')} |\n${BORDER}`,
    record: ({ name, cost, rank }) => `| ${cells(name, cost, rank).join(' | ')} |`,
    tail: BORDER,
    key: COLUMN,
  },
  'a log': {
    file: 'a.log',
    record: (row) =>
      `2031-05-01 10:00:${10 + (row.rank % 50)} INFO ${pairs(row).join(' ')}${row.rank % 3 ? '' : '\n    at main (app.js)'}`,
    key: FIELD,
  },
  'JSON Lines': { file: 'a.jsonl', record: (row) => `{${json(row)}}`, key: FIELD, ignoresIndent: true },
  JSON: {
    file: 'a.json',
    head: '[',
    record: (row) => `  { ${json(row)} }`,
    between: ',\n',
    tail: ']',
    key: FIELD,
    ignoresIndent: true,
  },
  YAML: { file: 'a.yaml', record: (row) => `- ${labelled(row).join('\n  ')}`, key: FIELD, comment: '#' },
  TOML: {
    file: 'a.toml',
    record: (row) => ['[[item]]', ...fields(row, (label, value) => `${label} = ${quoted(value)}`)].join('\n'),
    between: '\n\n',
    key: FIELD,
    ignoresIndent: true,
    comment: '#',
  },
  XML: {
    file: 'a.xml',
    head: '<items>',
    record: (row) => `  <item ${fields(row, (label, value) => `${label}="${value}"`).join(' ')}/>`,
    tail: '</items>',
    key: FIELD,
    ignoresIndent: true,
  },
  code: {
    file: 'a.ts',
    head: 'const items = [',
    record: (row) => `  { ${fields(row, (label, value) => `${label}: ${quoted(value)}`).join(', ')} },`,
    tail: '];',
    key: FIELD,
    ignoresIndent: true,
    comment: '  //',
  },
  'Markdown bullets': { file: 'a.md', record: (row) => `- ${pairs(row).join(' ')}`, key: FIELD },
  'Markdown sections': {
    file: 'a.md',
    record: (row) => `## ${pairs(row).join(' ')}\n\nAbout ${row.name}.`,
    between: '\n\n',
    key: FIELD,
  },
  'an outline': {
    file: 'a.txt',
    record: (row) => `${pairs(row).join(' ')}\n  water it\n  prune it`,
    key: FIELD,
    isGuessed: true,
  },
  blocks: { file: 'a.txt', record: (row) => labelled(row).join('\n'), between: '\n\n', key: FIELD },
  'BEGIN and END': {
    file: 'a.txt',
    record: (row) =>
      ['BEGIN:ITEM', ...fields(row, (label, value) => `${label}:${value}`), 'END:ITEM'].join('\n'),
    key: FIELD,
  },
};

export function textOf({ head, tail, record, between = '\n' }: Shape, rows: Row[]) {
  return `${[head, rows.map(record).join(between), tail].filter(Boolean).join('\n')}\n`;
}

/** A word of letters for each number, which no reader takes for a value. */
export function wordOf(index: number) {
  return `${[...String(index)].map((digit) => 'bcdfghjklp'[Number(digit)]).join('a')}ora`;
}

/** A selection of the lines of the records from `from` up to `to`. */
export function selectionOf(shape: Shape, rows: Row[], from = 0, to = rows.length) {
  const linesTo = (end: number) =>
    textOf({ ...shape, tail: undefined }, rows.slice(0, end))
      .split('\n')
      .slice(0, -1);
  const first = linesTo(from + 1).length - shape.record(rows[from]).split('\n').length;
  const last = linesTo(to).length - 1;
  return [[first, 0, last, textOf(shape, rows).split('\n')[last].length]];
}

export function cursorAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split('\n');
  const place = [lines.length - 1, lines.at(-1)!.length];
  return [[...place, ...place]];
}
