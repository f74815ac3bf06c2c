/** Table printers and serialisers from npm and from Node itself. */
import { Console } from 'node:console';
import { inspect } from 'node:util';
import { pinned } from '../../pinned';
import { ALL, byHead, captured, filled, lines, titled, wrapped } from './helpers';
import type { Printer } from './Printer';

const CliTable = pinned('cli-table3');
const columnify = pinned('columnify');
const { stringify: csv } = pinned('csv-stringify/sync');
const EasyTable = pinned('easy-table');
const { markdownTable } = pinned('markdown-table');
const toml = pinned('smol-toml');
const stringWidth = pinned('string-width');
const { table, getBorderCharacters } = pinned('table');
const textTable = pinned('text-table');
const { create: xml } = pinned('xmlbuilder2');
const yaml = pinned('yaml');

const consoleTable = ({ records }) =>
  captured((stdout) =>
    new Console({ stdout, ignoreErrors: false, colorMode: false }).table(
      records.map(filled),
      Object.keys(records[0]),
    ),
  );

const cliTable =
  (compact) =>
  ({ head, rows, aligns }) => {
    const printer = new CliTable({ head, colAligns: aligns, style: { head: [], border: [], compact } });
    printer.push(...rows);
    return printer.toString();
  };

const boxTable =
  (border, isRuled) =>
  ({ title, head, rows, total, aligns }) =>
    table([head, ...rows], {
      border: getBorderCharacters(border),
      columns: aligns.map((alignment) => ({ alignment })),
      drawHorizontalLine: (i, size) => isRuled || i <= (title ? 2 : 1) || i >= size - (total ? 1 : 0),
      ...(title && { header: { content: title } }),
    });

function easyTable({ head, body, total, aligns }) {
  const printer = new EasyTable();
  for (const row of body) {
    row.forEach((text, index) =>
      printer.cell(head[index], text, aligns[index] === 'right' ? EasyTable.padLeft : undefined),
    );
    printer.newRow();
  }
  total?.forEach((text, index) =>
    printer.total(head[index], {
      reduce: () => text,
      printer: aligns[index] === 'right' ? EasyTable.padLeft : EasyTable.string,
    }),
  );
  return printer.toString();
}

const plainTable = (rows, aligns) =>
  textTable(rows, { align: aligns.map((align) => align[0]), stringLength: stringWidth });
const markdown =
  (options) =>
  ({ title, head, rows, aligns }) =>
    lines([
      ...(title ? [`## ${title}`, ''] : []),
      markdownTable([head, ...rows], { align: aligns, stringLength: stringWidth, ...options }),
    ]);
const delimited =
  (options) =>
  ({ head, rows }) =>
    csv([head, ...rows], options);
const markup = (tree, headless) =>
  `${xml(tree).end({ prettyPrint: true, headless, allowEmptyTags: headless })}\n`;
const attributes = (record) =>
  Object.fromEntries(Object.entries(filled(record)).map(([id, value]) => [`@${id}`, value]));
const htmlRow = (tag, row) => xml({ tr: { [tag]: row } }).end({ headless: true, allowEmptyTags: true });

export const tables: Printer[] = [
  {
    name: 'console.table',
    can: ['title'],
    print: titled(consoleTable),
    mask: (text) => text.replace(/^│ +\d+ +│/gm, '│ # │'),
  },
  { name: 'cli-table3', can: ALL, print: titled(cliTable(false)) },
  { name: 'cli-table3 compact', can: ALL, print: titled(cliTable(true)) },
  { name: 'table', can: ALL, print: boxTable('honeywell', true) },
  { name: 'table ascii', can: ALL, print: boxTable('ramac', false) },
  {
    name: 'text-table',
    can: ['title', 'total'],
    print: titled(({ head, rows, aligns }) => plainTable([head, ...rows], aligns)),
  },
  {
    name: 'text-table headless',
    can: ['total'],
    print: titled(({ rows, aligns }) => plainTable(rows, aligns)),
  },
  { name: 'easy-table', can: ['title', 'total'], print: titled(easyTable) },
  {
    name: 'columnify',
    can: ALL,
    print: titled((data) => columnify(byHead(data), { preserveNewLines: true })),
  },
  {
    name: 'columnify pipes',
    can: ['title', 'total'],
    print: titled((data) => columnify(byHead(data), { columnSplitter: ' | ' })),
  },
  { name: 'markdown-table', file: 'a.md', can: ['title', 'total'], print: markdown({}) },
  {
    name: 'markdown-table ragged',
    file: 'a.md',
    can: ['title', 'total'],
    print: markdown({ alignDelimiters: false }),
  },
  { name: 'csv', file: 'a.csv', can: ['total', 'multiline'], print: delimited({}) },
  { name: 'csv quoted', file: 'a.csv', can: ['total', 'multiline'], print: delimited({ quoted: true }) },
  { name: 'csv semicolon', file: 'a.csv', can: ['total', 'multiline'], print: delimited({ delimiter: ';' }) },
  { name: 'csv tab', file: 'a.tsv', can: ['total', 'multiline'], print: delimited({ delimiter: '\t' }) },
  { name: 'csv pipe .txt', can: ['total'], print: delimited({ delimiter: '|' }) },
  { name: 'csv comma .txt', can: ['total'], print: delimited({}) },
  {
    name: 'JSON',
    file: 'a.json',
    can: ['title', 'multiline'],
    print: (data) => lines([JSON.stringify(wrapped(data), null, 2)]),
  },
  {
    name: 'NDJSON',
    file: 'a.jsonl',
    can: ['multiline'],
    print: ({ records }) => lines(records.map((record) => JSON.stringify(record))),
  },
  { name: 'util.inspect', can: ['title', 'multiline'], print: (data) => lines([inspect(wrapped(data))]) },
  {
    name: 'yaml',
    file: 'a.yaml',
    can: ['title', 'multiline'],
    print: (data) => yaml.stringify(wrapped(data)),
  },
  {
    name: 'smol-toml',
    file: 'a.toml',
    can: ['title', 'multiline'],
    print: ({ title, records }) => toml.stringify(filled({ title, items: records.map(filled) })),
  },
  {
    name: 'XML elements',
    file: 'a.xml',
    can: ['title', 'multiline'],
    print: ({ title, records }) => markup({ report: filled({ title, item: records }) }),
  },
  {
    name: 'XML attributes',
    file: 'a.xml',
    can: ['title'],
    print: ({ title, records }) => markup({ report: filled({ title, item: records.map(attributes) }) }),
  },
  {
    name: 'HTML cell per line',
    file: 'a.html',
    can: ['title', 'total'],
    print: ({ title, head, body, total }) =>
      markup(
        {
          table: filled({
            caption: title,
            thead: { tr: { th: head } },
            tbody: { tr: body.map((td) => ({ td })) },
            tfoot: total && { tr: { td: total } },
          }),
        },
        true,
      ),
  },
  {
    name: 'HTML row per line',
    file: 'a.html',
    can: ['total'],
    print: ({ head, body, total }) =>
      lines([
        '<table>',
        `  <thead>${htmlRow('th', head)}</thead>`,
        '  <tbody>',
        ...body.map((row) => `    ${htmlRow('td', row)}`),
        '  </tbody>',
        ...(total ? [`  <tfoot>${htmlRow('td', total)}</tfoot>`] : []),
        '</table>',
      ]),
  },
  {
    name: 'HTML without thead',
    file: 'a.html',
    can: ['total'],
    print: ({ head, rows }) =>
      lines([
        '<table>',
        `  ${htmlRow('th', head)}`,
        ...rows.map((row) => `  ${htmlRow('td', row)}`),
        '</table>',
      ]),
  },
];
