/**
 * Draws tables and logs. A cell is `{ text, key }`, where `key` is a number in the order of the printed texts,
 * or null if the cell is empty.
 */
import { TYPES, words } from './columnTypes';
import { DAY, FAILURES, HOUR, list, LONG_MESSAGES, MESSAGES, SECOND, TITLES } from './samples';

const EMPTY = { text: '', key: null };
const LABELS = list('name|name|name|host|path');
const VALUES = Object.keys(TYPES).filter((type) => !list('name|host|path|wide|note').includes(type));

/** Values that print alike are one key: what counts is the printed, rounded value. */
function drawCells(random, column, count, emptyShare) {
  const [cells, keyOfText] = [[], new Map()];
  while (cells.length < count) {
    const value = column.draw();
    const text = column.format(value);
    if (!keyOfText.has(text)) keyOfText.set(text, value);
    const isTie = cells.length > 0 && random.chance(0.06);
    cells.push(
      random.chance(emptyShare) ? EMPTY : isTie ? random.pick(cells) : { text, key: keyOfText.get(text) },
    );
  }
  return cells;
}

/** Also decides, as `isKey`, which columns have enough clear values to sort by. */
function drawRows(random, columns, emptyShareOf) {
  const count = random.spread(3, 40);
  const cells = columns.map((column, place) => drawCells(random, column, count, emptyShareOf(column, place)));
  columns.forEach((column, place) => {
    const filled = cells[place].filter((cell) => cell.key !== null);
    column.isKey ??= filled.length > Math.max(2, count / 2) && (column.isClear?.(filled) ?? true);
  });
  return Array.from({ length: count }, (_, index) => ({
    index,
    cells: cells.map((column) => column[index]),
  }));
}

/** `can` lists what the printer can show: 'title', 'total', 'multiline'. The first column is never empty. */
export function makeTable(random, { can = [] }) {
  const has = (feature, share) => random.chance(share) && can.includes(feature);
  const [multiline, width] = [has('multiline', 0.15), random.int(2, 7)];
  const types = new Set(
    random.chance(0.8)
      ? [random.pick(LABELS), random.pick(VALUES)]
      : [random.pick(VALUES), random.pick(LABELS)],
  );
  while (types.size < width - multiline)
    types.add(random.pick([...VALUES, 'integer', 'name', 'wide', 'note']));
  if (multiline) types.add('note');
  const spell = random.pick([String, String, (name) => name.toUpperCase(), (name) => name.toLowerCase()]);
  const columns = [...types].map((type) => {
    const column = TYPES[type](random, { multiline });
    return { ...column, type, name: spell(random.pick(column.names)) };
  });
  const hasGaps = random.chance(0.3);
  const rows = drawRows(random, columns, (_, place) =>
    hasGaps && place > 0 && random.chance(0.6) ? 0.15 : 0,
  );
  const sum = (column, place) =>
    column.sums ? column.format(rows.reduce((all, row) => all + row.cells[place].key, 0)) : '';
  const hasTotal =
    has('total', 0.25) && LABELS.includes(columns[0].type) && columns.some((column) => column.sums);
  const total = hasTotal ? [spell('Total'), ...columns.map(sum).slice(1)] : null;
  return { columns, rows, total, title: has('title', 0.2) ? random.pick(TITLES) : null };
}

/** `keys` are the fields that the logger shows, `tick` its clock's step, and `clockOnly` says that it shows no day. */
export function makeLog(random, { keys, tick = 1, clockOnly = false, can = [] }) {
  const span = random.pick(clockOnly ? [20 * SECOND, 3 * HOUR] : [20 * SECOND, 3 * HOUR, 45 * DAY]);
  const start = Date.UTC(
    random.int(2021, 2025),
    random.int(0, 9),
    random.int(1, 28),
    random.int(0, 20),
    random.int(0, 59),
  );
  const [multiline, traces, gaps] = [random.chance(0.4), random.chance(0.5), random.chance(0.4)];
  const field = (draw) => ({ draw, format: String, plain: true });
  const columns = Object.entries({
    time: field(() => start + random.int(0, span / tick) * tick),
    level: words([], () => random.pick(list('info|info|info|debug|warn'))),
    module: words([], () => random.pick(list('http|db|auth|worker-2'))),
    message: words([], () => random.pick(multiline && random.chance(0.25) ? LONG_MESSAGES : MESSAGES)),
    error: words([], () => (traces && random.chance(0.2) ? random.pick(FAILURES) : '')),
    url: words([], () =>
      random.pick(list('/|/api/v2/users/81|/search?q=tea&page=3|/img/logo-64.png|/health')),
    ),
    status: field(() => random.pick([200, 200, 201, 302, 404, 500])),
    took: field(() => random.spread(1, 9000)),
    bytes: field(() => random.spread(20, 9e5)),
    ip: TYPES.address(random, { suffix: '' }),
  }).map(([name, column]) => ({
    ...column,
    name,
    type: `log ${name}`,
    isKey: keys.includes(name) ? undefined : false,
  }));
  const rows = drawRows(random, columns, ({ name }) => (gaps && ['took', 'bytes'].includes(name) ? 0.15 : 0));
  if (random.chance(0.5)) {
    // These are two logs, each in order, pasted one after the other.
    const half = (row) => Number(row.index >= rows.length / 2);
    rows.sort((a, b) => half(a) - half(b) || a.cells[0].key - b.cells[0].key);
  }
  return {
    columns,
    rows,
    total: null,
    title: can.includes('title') && random.chance(0.15) ? '> shop@1.4.0 start\n> node server.js\n' : null,
  };
}

/**
 * What a printer is given: plain data, which can go to another program as JSON. `body` has the cells' texts,
 * `rows` has the total after them, and `records` has the body as objects.
 */
export function present({ columns, rows, title, total }) {
  const ids = columns.map(({ name }) => name.toLowerCase().match(/\w+/g).join('_'));
  const typed = ({ text }, place) => (text === '' ? null : columns[place].plain ? Number(text) : text);
  const body = rows.map((row) => row.cells.map((cell) => cell.text));
  return {
    title,
    total,
    body,
    head: columns.map((column) => column.name),
    rows: total ? [...body, total] : body,
    aligns: columns.map((column) => (column.right ? 'right' : 'left')),
    records: rows.map((row) =>
      Object.fromEntries(row.cells.map((cell, place) => [ids[place], typed(cell, place)])),
    ),
    indexes: rows.map((row) => row.index),
  };
}
